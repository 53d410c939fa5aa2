import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { HeaderMap, type ApolloServer } from "@apollo/server";
import { UntilChanged } from "@cenario/db";
import type { Request, Response } from "express";
import type { Context } from "../context.ts";
import { checkQueryShape } from "../guards/query-shape.ts";
import type { Services } from "../services.ts";
import { countStranger } from "./caller.ts";

interface Answer {
  status: number;
  plain: Buffer;
  gzipped: Buffer;
  bytes: number;
}

const LONGEST_REQUEST = 50_000;

function readsPages(query: string): boolean {
  return (
    /\b(publication|comparison)s?\b/.test(query) &&
    !/\b(mutation|subscription|simulate)\b/.test(query)
  );
}

/**
 * A page is read far more often than anything changes, so its answer is worked out once for all
 * strangers, and once for each member. Resolves to false for a request that must take the ordinary way.
 */
export function keptAnswers(
  services: Services,
  apollo: ApolloServer<Context>,
): (context: Context, request: Request, response: Response) => Promise<boolean> {
  const kept = new UntilChanged<Answer>(services.database);

  async function execute(
    context: Context,
    body: { query: string },
  ): Promise<Answer & { hasErrors: boolean }> {
    await countStranger(context);
    checkQueryShape(body.query);
    const headers = new HeaderMap([["content-type", "application/json"]]);
    const { status = 200, body: result } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method: "POST", headers, search: "", body },
      context: () => Promise.resolve(context),
    });
    const text = result.kind === "complete" ? result.string : "";
    const plain = Buffer.from(text);
    const gzipped = await promisify(gzip)(plain);
    // Apollo writes the errors first, when there are any.
    return {
      status,
      plain,
      gzipped,
      bytes: plain.length + gzipped.length,
      hasErrors: !text.startsWith('{"data":'),
    };
  }

  return async (context, request, response) => {
    const { query } = request.body as { query?: unknown };
    if (request.method !== "POST" || typeof query !== "string" || !readsPages(query)) return false;
    const { user, roles, hasSession } = context.viewer;
    const question = JSON.stringify([user, [...roles], hasSession, request.body]);
    if (question.length > LONGEST_REQUEST) return false;

    let own: Answer | undefined;
    const shared = await kept.get(question, async () => {
      const answer = await execute(context, { ...(request.body as object), query });
      own = answer;
      return answer.hasErrors || context.answer.isFleeting ? null : answer;
    });
    const answer = shared ?? own;
    if (!answer) return false;
    const isGzipped = request.acceptsEncodings("gzip") === "gzip";
    if (isGzipped) response.set("content-encoding", "gzip");
    response
      .status(answer.status)
      .type("json")
      .vary("accept-encoding")
      .end(isGzipped ? answer.gzipped : answer.plain);
    return true;
  };
}
