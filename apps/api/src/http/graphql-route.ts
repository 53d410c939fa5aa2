import type { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import type { RequestHandler } from "express";
import type { GraphQLSchema } from "graphql";
import type { Context } from "../context.ts";
import { checkQueryShape } from "../guards/query-shape.ts";
import type { Services } from "../services.ts";
import { countStranger, recognise } from "./caller.ts";
import { keptAnswers } from "./kept-answers.ts";
import { readJsonBody } from "./read-body.ts";
import { isSubscription, subscriptionHandler } from "./subscriptions.ts";

export function graphqlRoute(
  services: Services,
  schema: GraphQLSchema,
  apollo: ApolloServer<Context>,
): RequestHandler {
  const stream = subscriptionHandler(schema, services.log);
  const answerAsKept = keptAnswers(services, apollo);
  const answer = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(res.locals.context as Context),
  });
  return async (request, response, next) => {
    if (
      request.method === "GET" &&
      !request.query.query &&
      request.accepts(["json", "html"]) === "html"
    ) {
      return response.redirect("/explorer");
    }
    response.set("cache-control", "no-store");
    const context = await recognise(services, request, response);
    await readJsonBody(context.viewer, request, response);
    if (await answerAsKept(context, request, response)) return;
    await countStranger(context);
    const { query } = (request.method === "GET" ? request.query : request.body) as {
      query?: unknown;
    };
    if (typeof query === "string") checkQueryShape(query);
    response.locals.context = context;
    await (isSubscription(request) ? stream : answer)(request, response, next);
  };
}
