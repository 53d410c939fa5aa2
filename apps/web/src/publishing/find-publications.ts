import { graphql } from "#graphql/graphql.ts";
import { PublicationRow } from "./publication.ts";

export const FindPublications = graphql(
  `
    query FindPublications(
      $teamId: ID
      $search: String
      $first: Int! = 20
      $after: String
      $locale: String
    ) {
      publications(teamId: $teamId, search: $search, first: $first, after: $after) {
        totalCount
        nodes {
          ...PublicationRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [PublicationRow],
);
