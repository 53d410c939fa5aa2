import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Table } from "#ui/table.tsx";
import { messages } from "./messages.ts";

export const ComparisonRow = graphql(`
  fragment ComparisonRow on Comparison {
    id
    heading(locale: $locale) {
      title
      description
    }
    visibility
    updatedAt
    team {
      name
    }
  }
`);

export async function ComparisonTable({
  comparisons,
}: {
  comparisons: ResultOf<typeof ComparisonRow>[];
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  const format = await getFormat();
  return (
    <Table label={t.comparisons}>
      <thead>
        <tr>
          <th scope="col">{t.comparison}</th>
          <th scope="col">{t.team}</th>
          <th scope="col" data-numeric>
            {t.updated}
          </th>
        </tr>
      </thead>
      <tbody>
        {comparisons.map(({ id, heading, visibility, updatedAt, team }) => (
          <tr key={id}>
            <th scope="row">
              <Link href={`/comparisons/${encodeURIComponent(id)}`}>{heading.title}</Link>{" "}
              {visibility === "PRIVATE" && <Badge>{t.private}</Badge>}
              <small>{heading.description}</small>
            </th>
            <td>{team.name}</td>
            <td data-numeric>{format.date(updatedAt.slice(0, 10))}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
