import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const ParameterFields = graphql(`
  fragment ParameterFields on ModelDefinition {
    population
    parameters {
      name
      meaning
      unit
      default
      min
      max
    }
  }
`);

export const ParameterSetById = graphql(
  `
    query ParameterSetById($id: ID!, $locale: String) {
      parameterSet(id: $id) {
        id
        kind
        revision
        name
        description
        canEdit
        origin
        source
        team {
          id
        }
        model {
          id
          kind
          name
          version {
            number
          }
        }
        modelVersion {
          number
          definition(locale: $locale) {
            ...ParameterFields
          }
        }
        parent {
          id
          kind
          name
        }
        values {
          name
          value
        }
        resolvedValues(locale: $locale) {
          name
          value
          origin
          givenBy
        }
      }
    }
  `,
  [ParameterFields],
);

export type ParameterSet = NonNullable<ResultOf<typeof ParameterSetById>["parameterSet"]>;
export type Parameter = ResultOf<typeof ParameterFields>["parameters"][number];
