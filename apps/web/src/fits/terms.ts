import { graphql, type ResultOf } from "#graphql/graphql.ts";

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

export type FitTerms = ResultOf<typeof FitTermsFields>;

export function labelOf({ outputs }: FitTerms, output: string): string {
  return outputs.find(({ name }) => name === output)?.label ?? output;
}

export function meaningOf({ parameters }: FitTerms, parameter: string): string {
  return parameters.find(({ name }) => name === parameter)?.meaning ?? "";
}
