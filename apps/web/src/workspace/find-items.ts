import { graphql } from "#graphql/graphql.ts";
import { ItemRow } from "./item-table.tsx";

export const FindItems = graphql(
  `
    query FindItems(
      $teamId: ID
      $kinds: [ItemKind!]
      $search: String
      $first: Int! = 20
      $after: String
    ) {
      items(teamId: $teamId, kinds: $kinds, search: $search, first: $first, after: $after) {
        totalCount
        nodes {
          ...ItemRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [ItemRow],
);
