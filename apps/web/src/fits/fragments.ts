import { graphql } from "#graphql/graphql.ts";

/** A model's words for what a fit names. */
export const FitTermsFields = graphql(`
  fragment FitTerms on ModelDefinition {
    parameters {
      name
      meaning
      unit
    }
    outputs {
      name
      label
    }
  }
`);

export const FitWarningFields = graphql(`
  fragment FitWarningFields on FitWarning {
    code
    parameters
    output
    dates
    numbers {
      low
      high
      bound
      starts
      relativeError
      observations
      ratio
    }
  }
`);
