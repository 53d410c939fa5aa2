import {
  getNamedType,
  getNullableType,
  isListType,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import {
  fieldExtensionsEstimator,
  getComplexity,
  type ComplexityEstimator,
} from "graphql-query-complexity";
import { LIMITS, overLimit } from "./limits.ts";

/** The least that a field costs which hands work to a thread. */
export const COMPUTATION_COST = 500;

/** What a list with no pages is taken to hold. */
const TYPICAL_LIST = 5;

const byListSize: ComplexityEstimator = ({ type, field, args, childComplexity }) => {
  if (getNamedType(field.type).name.endsWith("Connection")) {
    const size = Math.min(Math.max(Number(args.first), 1), LIMITS.pageSize);
    return 1 + size * childComplexity;
  }
  const isCounted = type.name.endsWith("Connection") || type.name.startsWith("__");
  const isList = isListType(getNullableType(field.type));
  return 1 + (isList && !isCounted ? TYPICAL_LIST : 1) * childComplexity;
};

export interface Operation {
  document: DocumentNode;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

/** Refuses a valid query that would cost too much, before any of it runs. */
export function checkQueryCost(
  schema: GraphQLSchema,
  { document, operationName, variables }: Operation,
): void {
  const cost = getComplexity({
    schema,
    query: document,
    operationName: operationName ?? undefined,
    variables: variables ?? undefined,
    maxQueryNodes: Infinity,
    estimators: [fieldExtensionsEstimator(), byListSize],
  });
  if (cost > LIMITS.queryCost) {
    throw overLimit("queryCost", `The query costs ${Math.ceil(cost).toLocaleString("en")}`);
  }
}
