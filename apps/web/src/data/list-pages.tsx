import type { Metadata } from "next";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { LIST_PATHS } from "#workspace/href-of.ts";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView, type ListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";
import { PullButton } from "./pull-button.tsx";

const Datasets = graphql(
  `
    query DatasetList(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      datasets(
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
          region {
            name
          }
          version {
            number
          }
        }
      }
    }
  `,
  [ItemRow],
);

const Projections = graphql(
  `
    query ProjectionList(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      projections(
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
          region {
            name
          }
        }
      }
    }
  `,
  [ItemRow],
);

export async function listMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).data };
}

export async function DatasetsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const t = await getMessages(messages);
  const view = await readListView(LIST_PATHS.DATASET, await searchParams);
  const { datasets } = await queryList(Datasets, view);
  return (
    <Frame view={view}>
      <ItemList
        label={t.datasets}
        view={view}
        page={datasets}
        columns={[
          { title: t.region, cell: ({ region }) => region.name },
          { title: t.version, numeric: true, cell: ({ version }) => version.number },
        ]}
        empty={<EmptyState title={t.noDatasets}>{t.noDatasetsHelp}</EmptyState>}
      />
    </Frame>
  );
}

export async function ProjectionsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const t = await getMessages(messages);
  const view = await readListView(LIST_PATHS.PROJECTION, await searchParams);
  const { projections } = await queryList(Projections, view);
  return (
    <Frame view={view}>
      <ItemList
        label={t.projections}
        view={view}
        page={projections}
        columns={[{ title: t.region, cell: ({ region }) => region.name }]}
        empty={<EmptyState title={t.noProjections}>{t.noProjectionsHelp}</EmptyState>}
      />
    </Frame>
  );
}

async function Frame({
  view: { team, path },
  children,
}: {
  view: ListView;
  children: ReactNode;
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  const tabs = [
    { href: LIST_PATHS.DATASET, label: t.datasets },
    { href: LIST_PATHS.PROJECTION, label: t.projections },
  ];
  const actions = team?.canEdit && (
    <>
      <PullButton teamId={team.id} />
      <ButtonLink variant="primary" href="/data/import">
        {t.importFile}
      </ButtonLink>
    </>
  );
  return (
    <Page>
      <PageHeader title={t.data} lead={t.lead} actions={actions} />
      <LinkTabs
        label={t.data}
        links={tabs.map((tab) => ({ ...tab, current: tab.href === path }))}
      />
      {children}
    </Page>
  );
}
