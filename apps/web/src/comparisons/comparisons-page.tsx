import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Badge, EmptyState } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";

const Comparisons = graphql(
  `
    query Comparisons(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      comparisons(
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
          publications {
            withdrawal
          }
        }
      }
    }
  `,
  [ItemRow],
);

export const generateMetadata = titled(messages, (t) => t.comparisons);

export async function ComparisonsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const view = await readListView("/comparisons", await searchParams);
  const { comparisons } = await queryList(Comparisons, view);
  const t = await getMessages(messages);
  const actions = view.team?.canEdit && (
    <>
      <ButtonLink variant="primary" href="/comparisons/new">
        {t.newComparison}
      </ButtonLink>
      <ButtonLink href="/comparisons/import">{t.importBundle}</ButtonLink>
    </>
  );
  const standing = ({ publications }: (typeof comparisons.nodes)[number]): ReactNode =>
    publications.some(({ withdrawal }) => withdrawal === null) ? (
      <Badge tone="success">{t.published}</Badge>
    ) : (
      <span className="muted">{t.unpublished}</span>
    );
  return (
    <Page>
      <PageHeader title={t.comparisons} lead={t.lead} actions={actions} />
      <ItemList
        label={t.comparisons}
        view={view}
        page={comparisons}
        columns={[{ title: t.page, cell: standing }]}
        empty={
          <EmptyState title={t.none} action={<ButtonLink href="/workspace">{t.steps}</ButtonLink>}>
            {t.noneHelp}
          </EmptyState>
        }
      />
    </Page>
  );
}
