import { graphql, type ResultOf } from "#graphql/graphql.ts";

/** A team's newest work at each step. */
export const TeamProgress = graphql(`
  query TeamProgress($teamId: ID!) {
    datasets(teamId: $teamId, first: 1) {
      totalCount
      nodes {
        id
        name
        region {
          id
        }
      }
    }
    fitted: parameterSets(teamId: $teamId, origin: FIT, first: 1) {
      totalCount
      nodes {
        id
        name
      }
    }
    jobs(teamId: $teamId, kinds: ["fit"], first: 1) {
      nodes {
        id
        state
      }
    }
    scenarios(teamId: $teamId, first: 2) {
      totalCount
      nodes {
        id
        name
      }
    }
    comparisons(teamId: $teamId, first: 1) {
      totalCount
      nodes {
        id
        name
      }
    }
    publications(teamId: $teamId, first: 1) {
      totalCount
      nodes {
        slug
        version {
          title
        }
      }
    }
  }
`);

export type Progress = ResultOf<typeof TeamProgress>;
