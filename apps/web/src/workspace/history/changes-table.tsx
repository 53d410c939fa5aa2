import { cache, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { Table } from "#ui/table.tsx";
import { choiceInWords, describeChange } from "./describe-change.ts";
import styles from "./history.module.css";
import { messages } from "./messages.ts";

const NameOf = graphql(`
  query NameOf($id: ID!) {
    item(id: $id) {
      name
    }
  }
`);

const nameOf = cache(async (id: string) => (await tryQuery(NameOf, { id })).data?.item?.name);

/** History keeps the ids of what an item uses, where a reader wants their names. */
async function named(value: unknown, missing: string): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((each) => named(each, missing)));
  return typeof value === "string" ? ((await nameOf(value)) ?? missing) : value;
}

interface Props {
  number: number;
  changes: { field: string; before: unknown; after: unknown }[];
}

export async function ChangesTable({ number, changes }: Props): Promise<ReactNode> {
  const locale = await getLocale();
  const t = messages[locale];
  const labels = new Map(Object.entries(t.fields));
  const readable = (field: string, value: unknown): unknown => {
    if (field === "origin") return choiceInWords(field, value, locale);
    return /Ids?$/.test(field) && field !== "fitIds" ? named(value, t.deleted) : value;
  };
  const described = changes
    .filter(({ field }) => field !== "visibility" && field !== "archived")
    .map(async ({ field, before, after }) => ({
      field,
      texts: describeChange(await readable(field, before), await readable(field, after), locale),
    }));
  const rows = (await Promise.all(described)).filter(({ texts }) => texts.some(Boolean));
  const isFirst = number === 1;
  return (
    <Table label={t.revision(number)}>
      <thead>
        <tr className={styles.heading}>
          <th scope="col">{t.field}</th>
          {!isFirst && <th scope="col">{t.before}</th>}
          <th scope="col">{isFirst ? t.value : t.after}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ field, texts: [before, after] }) => (
          <tr key={field} className={styles.change}>
            <th scope="row">{labels.get(field) ?? field}</th>
            {!isFirst && <td className="muted">{before || "–"}</td>}
            <td>{after || "–"}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
