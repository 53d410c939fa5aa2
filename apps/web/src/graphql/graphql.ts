import { initGraphQLTada } from "gql.tada";
import type { introspection } from "../generated/graphql-env.d.ts";

/** Types a document from schema.graphql. `npm run generate -w @cenario/web` follows its changes. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  scalars: { Date: string; Instant: string; JSON: unknown };
  disableMasking: true;
}>();

export type { ResultOf, VariablesOf } from "gql.tada";
