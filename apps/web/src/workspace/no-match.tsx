import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { withParams } from "./href-of.ts";
import { messages } from "./messages.ts";

/** For a list in which a search found nothing. */
export async function NoMatch({ search }: { search: string }): Promise<ReactNode> {
  const t = await getMessages(messages);
  const everywhere = (
    <ButtonLink href={withParams("/search", { search })}>{t.searchEverywhere}</ButtonLink>
  );
  return <EmptyState title={t.noMatch} action={everywhere} />;
}
