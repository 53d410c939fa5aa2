import { FitTermsFields } from "#fits/fragments.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";

const RowsFields = graphql(`
  fragment FittedRows on RegionFits {
    rows {
      regionId
      name
      values {
        name
      }
    }
  }
`);

export const FitToShow = graphql(
  `
    query FitToShow($id: ID!, $locale: String) {
      fit(id: $id) {
        id
        name
        definition(locale: $locale) {
          ...FitTerms
        }
        result {
          __typename
          ...FittedRows
        }
      }
    }
  `,
  [FitTermsFields, RowsFields],
);

/** Through the report, which also has the built-in fits of a forked study. */
export const FitsShown = graphql(
  `
    query FitsShown($id: ID!, $locale: String) {
      comparison(id: $id) {
        report(locale: $locale) {
          fits {
            id
            name
            definition(locale: $locale) {
              ...FitTerms
            }
            result {
              __typename
              ...FittedRows
            }
          }
        }
      }
    }
  `,
  [FitTermsFields, RowsFields],
);

type Fit = NonNullable<ResultOf<typeof FitToShow>["fit"]>;

/** A fit on a comparison's page. Of one that can't be read, only the id is known. */
export type ShownFit = Pick<Fit, "id"> & Partial<Fit>;

export function rowsOf(fit?: ShownFit): ResultOf<typeof RowsFields>["rows"] {
  return fit?.result?.__typename === "RegionFits" ? fit.result.rows : [];
}
