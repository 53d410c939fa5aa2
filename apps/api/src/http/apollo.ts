import { ApolloServer, type ApolloServerPlugin } from "@apollo/server";
import { unwrapResolverError } from "@apollo/server/errors";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { GraphQLError, type GraphQLFormattedError, type GraphQLSchema } from "graphql";
import type { Logger } from "pino";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { checkQueryCost } from "../guards/query-cost.ts";
import { refusalFor } from "./refusal-for.ts";

const costGuard: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ schema, document, operation, request }) {
        try {
          if (operation) checkQueryCost(schema, { document, ...request });
        } catch (error) {
          if (!(error instanceof GraphQLError)) throw error;
          // Counting the cost is the first thing to read the variables.
          const { extensions } =
            error instanceof Refusal ? error : { extensions: { code: "BAD_USER_INPUT" } };
          throw new GraphQLError(error.message, {
            extensions: { ...extensions, http: { status: 400 } },
          });
        }
        return Promise.resolve();
      },
    }),
};

/** Errors of the query itself are the caller's to see. A resolver's pass through `refusalFor`. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  log: Logger,
): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  const isOurFault = formatted.extensions?.code === "INTERNAL_SERVER_ERROR";
  if (cause instanceof GraphQLError && !formatted.path && !isOurFault) return formatted;
  const { message, extensions } = refusalFor(cause, log);
  return { ...formatted, message, extensions };
}

export async function startApollo(
  schema: GraphQLSchema,
  log: Logger,
): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    csrfPrevention: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, error) => formatError(formatted, error, log),
    plugins: [
      costGuard,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
