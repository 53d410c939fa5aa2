import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from "graphql";
import { useMemo } from "react";
import { useQuery } from "urql";
import { errorMessage } from "#graphql/errors.ts";

const INTROSPECTION = getIntrospectionQuery();

export function useSchema(): { schema?: GraphQLSchema; problem?: string } {
  const [{ data, error }] = useQuery<IntrospectionQuery>({ query: INTROSPECTION });
  const schema = useMemo(() => (data ? buildClientSchema(data) : undefined), [data]);
  return { schema, problem: error && errorMessage(error) };
}
