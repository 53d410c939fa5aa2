import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const RegionById = graphql(`
  query RegionById($id: ID!) {
    region(id: $id) {
      id
      kind
      revision
      name
      description
      canEdit
      code
      population
      parent {
        id
        kind
        name
      }
      wardBeds {
        from
        beds
      }
      icuBeds {
        from
        beds
      }
    }
  }
`);

export type Region = NonNullable<ResultOf<typeof RegionById>["region"]>;

export const BED_KINDS = ["wardBeds", "icuBeds"] as const;
