import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";

const Regions = graphql(
  `
    query Regions(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      regions(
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
          population
          parent {
            name
          }
        }
      }
    }
  `,
  [ItemRow],
);

export const generateMetadata = titled(messages, (t) => t.regions);

export async function RegionsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const view = await readListView("/regions", await searchParams);
  const { regions } = await queryList(Regions, view);
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const create = view.team?.canEdit && (
    <ButtonLink variant="primary" href="/regions/new">
      {t.newRegion}
    </ButtonLink>
  );
  return (
    <Page>
      <PageHeader title={t.regions} lead={t.lead} actions={create} />
      <ItemList
        label={t.regions}
        view={view}
        page={regions}
        columns={[
          { title: t.partOf, cell: ({ parent }) => parent?.name },
          { title: t.population, numeric: true, cell: (each) => format.number(each.population) },
        ]}
        empty={<EmptyState title={t.none}>{t.noneHelp}</EmptyState>}
      />
    </Page>
  );
}
