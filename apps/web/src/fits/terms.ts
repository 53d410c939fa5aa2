import type { ResultOf } from "#graphql/graphql.ts";
import type { FitTermsFields } from "./fragments.ts";

export type FitTerms = ResultOf<typeof FitTermsFields>;

export function labelOf({ outputs }: FitTerms, output: string): string {
  return outputs.find(({ name }) => name === output)?.label ?? output;
}

export function meaningOf({ parameters }: FitTerms, parameter: string): string {
  return parameters.find(({ name }) => name === parameter)?.meaning ?? "";
}
