import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import type { SearchParams } from "#site/route-props.ts";
import { Section } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { ItemRow, MixedItemTable } from "./item-table.tsx";
import { queryPage } from "./list-view.ts";

const UsersOf = graphql(
  `
    query UsersOf($id: ID!, $after: String) {
      item(id: $id) {
        usedBy(after: $after) {
          nodes {
            ...ItemRow
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [ItemRow],
);

interface Props {
  id: string;
  title: string;
  path: string;
  params: SearchParams;
}

/** A section of an item's page that lists what uses it, if anything does. It pages by `?after=`. */
export async function UsedBy({ id, title, ...address }: Props): Promise<ReactNode> {
  const page = (await queryPage(UsersOf, { id }, address)).item?.usedBy;
  if (!page?.nodes.length) return null;
  return (
    <Section title={title}>
      <MixedItemTable label={title} items={page.nodes} />
      <Pager {...address} name="after" pageInfo={page.pageInfo} />
    </Section>
  );
}
