import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { messages } from "./messages.ts";

export async function MissingPage(): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Page width="narrow">
      <PageHeader eyebrow="404" title={t.notFound} lead={t.notFoundHelp} />
      <p>
        <ButtonLink href="/">{t.home}</ButtonLink>
      </p>
    </Page>
  );
}
