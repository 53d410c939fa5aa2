import { graphql } from "#graphql/graphql.ts";

export const FindFits = graphql(`
  query FindFits($teamId: ID, $search: String, $first: Int! = 20, $after: String) {
    fits(teamId: $teamId, search: $search, first: $first, after: $after) {
      totalCount
      nodes {
        id
        name
        way
        datasets {
          name
        }
        job {
          state
          createdAt
          authorName
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
