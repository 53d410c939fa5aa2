import { translateModel } from "@cenario/model";
import { catalogue, catalogueModel } from "@cenario/model/catalogue";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getLocale, getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Card, Columns, Page, PageHeader, Section } from "#ui/page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { ItemList } from "#workspace/item-list.tsx";
import { ItemRow } from "#workspace/item-table.tsx";
import { queryList, readListView } from "#workspace/list-view.ts";
import { messages } from "./messages.ts";

const Models = graphql(
  `
    query Models(
      $teamId: ID
      $visibility: Visibility
      $archived: Boolean
      $search: String
      $after: String
    ) {
      models(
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
          version {
            number
          }
        }
      }
    }
  `,
  [ItemRow],
);

async function Catalogue({ canEdit }: { canEdit: boolean }): Promise<ReactNode> {
  const [locale, t] = await Promise.all([getLocale(), getMessages(messages)]);
  return (
    <Section title={t.catalogue} lead={t.catalogueLead}>
      <Columns gap={4}>
        {catalogue.map(({ id }) => {
          const { name, description } = translateModel(catalogueModel(id), locale);
          return (
            <Card key={id}>
              <h3>
                <Link href={hrefOf({ kind: "MODEL", id })}>{name}</Link>
              </h3>
              <p className="muted">{description}</p>
              {canEdit && (
                <div>
                  <ButtonLink size="small" href={withParams("/models/new", { from: id })}>
                    {t.startFromThis}
                  </ButtonLink>
                </div>
              )}
            </Card>
          );
        })}
      </Columns>
    </Section>
  );
}

export async function ModelsPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const view = await readListView("/models", await searchParams);
  const [{ models }, t] = await Promise.all([queryList(Models, view), getMessages(messages)]);
  const canEdit = view.team?.canEdit ?? false;
  const create = canEdit && (
    <ButtonLink variant="primary" href="/models/new">
      {t.newModel}
    </ButtonLink>
  );
  return (
    <Page>
      <PageHeader title={t.models} lead={t.lead} actions={create} />
      <ItemList
        label={t.models}
        view={view}
        page={models}
        columns={[
          { title: t.versionHeading, numeric: true, cell: ({ version }) => version.number },
        ]}
        empty={<EmptyState title={t.none}>{t.noneHelp}</EmptyState>}
      />
      {view.scope === "team" && <Catalogue canEdit={canEdit} />}
    </Page>
  );
}
