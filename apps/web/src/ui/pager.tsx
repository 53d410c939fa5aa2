import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { SearchParams } from "#site/route-props.ts";
import { ButtonLink } from "./button.tsx";
import { messages } from "./messages.ts";
import { Row } from "./page.tsx";

interface Props {
  path: string;
  params: SearchParams;
  /** The parameter that holds this list's cursor. */
  name: string;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** Links through one of the API's lists. */
export async function Pager({ path, params, name, pageInfo }: Props): Promise<ReactNode> {
  const t = await getMessages(messages);
  const isFirst = !firstValue(params, name);
  if (isFirst && !pageInfo.hasNextPage) return null;

  function addressWith(cursor: string | null): string {
    const kept = Object.keys(params).filter((key) => key !== name);
    const search = new URLSearchParams(kept.map((key) => [key, firstValue(params, key) ?? ""]));
    if (cursor) search.set(name, cursor);
    return `${path}?${search.toString()}`;
  }

  return (
    <Row>
      {!isFirst && <ButtonLink href={addressWith(null)}>{t.newest}</ButtonLink>}
      {pageInfo.hasNextPage && (
        <ButtonLink href={addressWith(pageInfo.endCursor)}>{t.older}</ButtonLink>
      )}
    </Row>
  );
}
