import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const ItemName = graphql(`
  fragment ItemName on Item {
    id
    kind
    name
    visibility
  }
`);

export const ItemStanding = graphql(
  `
    fragment ItemStanding on Item {
      ...ItemName
      description
      revision
      archived
      canEdit
      updatedAt
      forkNote
      team {
        id
        name
      }
      forkedFrom {
        ...ItemName
      }
    }
  `,
  [ItemName],
);

/** What every kind of item has, as its page's frame and actions need it. */
export type Item = ResultOf<typeof ItemStanding>;
