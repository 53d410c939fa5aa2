import type { Request, RequestHandler } from "express";
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  subscribe,
  validate,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
} from "graphql";
import { createHandler } from "graphql-sse/lib/use/express";
import type { Logger } from "pino";
import type { Context } from "../context.ts";
import { checkQueryCost } from "../guards/query-cost.ts";
import { formatError } from "./apollo.ts";

export function isSubscription({ method, body }: Request): boolean {
  const { query, operationName } = body as { query?: unknown; operationName?: string };
  if (method !== "POST" || typeof query !== "string" || !query.includes("subscription"))
    return false;
  try {
    return (
      getOperationAST(parse(query), operationName)?.operation === OperationTypeNode.SUBSCRIPTION
    );
  } catch {
    // Apollo reports the syntax error.
    return false;
  }
}

/** Streams server-sent events, under the same guards and error messages as other operations. */
export function subscriptionHandler(schema: GraphQLSchema, log: Logger): RequestHandler {
  function masked(result: ExecutionResult): ExecutionResult {
    const errors = result.errors?.map(
      (error) => formatError(error.toJSON(), error, log) as GraphQLError,
    );
    return errors ? { ...result, errors } : result;
  }

  async function* results(args: ExecutionArgs): AsyncGenerator<ExecutionResult> {
    try {
      const errors = validate(schema, args.document);
      if (errors.length > 0) {
        yield { errors };
        return;
      }
      checkQueryCost(schema, { ...args, variables: args.variableValues });
      const stream = await subscribe(args);
      for await (const result of Symbol.asyncIterator in stream ? stream : [stream])
        yield masked(result);
    } catch (error) {
      yield masked({ errors: [new GraphQLError("", { path: [], originalError: error as Error })] });
    }
  }

  const handler = createHandler({
    // Only the mode with a connection for each operation: the other keeps state in one process.
    authenticate: () => null,
    onSubscribe: (request, { query, operationName, variables }) =>
      results({
        schema,
        document: parse(query),
        operationName,
        variableValues: variables,
        contextValue: request.context.res.locals.context as Context,
      }),
  });
  return (request, response) => {
    // Clients such as urql offer a list of types, and graphql-sse streams only for this one alone.
    request.headers.accept = "text/event-stream";
    return handler(request, response);
  };
}
