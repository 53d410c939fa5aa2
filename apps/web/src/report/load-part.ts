import "server-only";
import { Kind, print, type DocumentNode } from "graphql";
import { query } from "#graphql/server.ts";
import type { Reading } from "./reading.ts";
import { nest } from "./source.ts";

/** One of a report's lists, with the fields of `fragment`, which may use `$locale`. */
export async function loadPart<Entry>(
  { source, locale }: Reading,
  list: string,
  fragment: DocumentNode,
): Promise<Entry[]> {
  const name = fragment.definitions.find((each) => each.kind === Kind.FRAGMENT_DEFINITION)?.name;
  const fields = [...source, "report(locale: $locale)", list];
  const answer = await query(
    `query ($locale: String) { ${nest(fields, `...${name?.value}`)} } ${print(fragment)}`,
    { locale },
  );
  const entries = fields.reduce<unknown>((outer) => Object.values(outer ?? {})[0], answer);
  if (!entries) throw new Error("The report was withdrawn or deleted while its page was drawn.");
  return entries as Entry[];
}
