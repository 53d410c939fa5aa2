import "server-only";
import { headers } from "next/headers";
import {
  Client,
  fetchExchange,
  type AnyVariables,
  type CombinedError,
  type DocumentInput,
} from "@urql/core";
import { getTranslate } from "#translation/server.ts";
import { translateError } from "./errors.ts";
import { throwIfPassing } from "./passing-refusal.ts";

const FORWARDED_HEADERS = ["cookie", "x-forwarded-for"];

async function visitorsClient(): Promise<Client> {
  const incoming = await headers();
  const url = process.env.CENARIO_API_URL;
  if (!url) throw new Error("CENARIO_API_URL is not set. Start the pages with `cenario serve`.");
  const forwarded = [...incoming].filter(([name]) => FORWARDED_HEADERS.includes(name));
  return new Client({
    url: new URL("/graphql", url).href,
    exchanges: [fetchExchange],
    preferGetMethod: false,
    fetchOptions: { headers: Object.fromEntries(forwarded), cache: "no-store" },
  });
}

/** Asks the API as the visitor, from a server component or a route. */
export async function tryQuery<Data, Variables extends AnyVariables>(
  document: DocumentInput<Data, Variables>,
  variables: Variables,
): Promise<{ data?: Data; error?: CombinedError }> {
  const result = await (await visitorsClient()).query(document, variables);
  throwIfPassing(result.error);
  if (result.error) translateError(result.error, await getTranslate());
  return result;
}

/** Like `tryQuery`, but throws on any error. */
export async function query<Data, Variables extends AnyVariables>(
  document: DocumentInput<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data, error } = await tryQuery(document, variables);
  if (error) throw error;
  if (data === undefined) throw new Error("The API answered with no data.");
  return data;
}
