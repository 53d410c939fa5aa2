import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";

const ParameterSets = graphql(
  `
    query ParameterSets(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      parameterSets(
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
          origin
          model {
            name
          }
        }
      }
    }
  `,
  [ItemRow],
);

export const generateMetadata = titled(messages, (t) => t.sets);

export async function ParameterSetsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const view = await readListView("/parameter-sets", await searchParams);
  const { parameterSets } = await queryList(ParameterSets, view);
  const t = await getMessages(messages);
  const create = view.team?.canEdit && (
    <ButtonLink variant="primary" href="/parameter-sets/new">
      {t.newSet}
    </ButtonLink>
  );
  const browse = <ButtonLink href="/parameter-sets?scope=public">{t.browse}</ButtonLink>;
  return (
    <Page>
      <PageHeader title={t.sets} lead={t.lead} actions={create} />
      <ItemList
        label={t.sets}
        view={view}
        page={parameterSets}
        columns={[
          { title: t.model, cell: ({ model }) => model.name },
          { title: t.origin, cell: ({ origin }) => t.origins[origin] },
        ]}
        empty={
          <EmptyState title={t.none} action={browse}>
            {t.noneHelp}
          </EmptyState>
        }
      />
    </Page>
  );
}
