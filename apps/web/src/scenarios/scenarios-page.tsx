import { addDays } from "@cenario/model/calendar";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";

const Scenarios = graphql(
  `
    query Scenarios(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      scenarios(
        teamId: $teamId
        visibility: $visibility
        archived: $archived
        search: $search
        after: $after
      ) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...ItemRow
          start
          days
          region {
            name
          }
          parameterSet {
            name
          }
        }
      }
    }
  `,
  [ItemRow],
);

export async function ScenariosPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const view = await readListView("/scenarios", await searchParams);
  const [{ scenarios }, t, format] = await Promise.all([
    queryList(Scenarios, view),
    getMessages(messages),
    getFormat(),
  ]);
  const create = view.team?.canEdit && (
    <ButtonLink variant="primary" href="/scenarios/new">
      {t.newScenario}
    </ButtonLink>
  );
  return (
    <Page>
      <PageHeader title={t.scenarios} lead={t.lead} actions={create} />
      <ItemList
        label={t.scenarios}
        view={view}
        page={scenarios}
        columns={[
          { title: t.region, cell: ({ region }) => region.name },
          { title: t.parameterSet, wideOnly: true, cell: ({ parameterSet }) => parameterSet.name },
          {
            title: t.panels.dates,
            wideOnly: true,
            cell: ({ start, days }) =>
              t.period(format.date(start), format.date(addDays(start, days))),
          },
        ]}
        empty={<EmptyState title={t.none}>{t.noneHelp}</EmptyState>}
      />
    </Page>
  );
}
