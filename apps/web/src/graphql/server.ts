import "server-only";
import { headers } from "next/headers";
import { Client, fetchExchange, type AnyVariables, type TypedDocumentNode } from "@urql/core";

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

/** Asks the API as the visitor, from a server component or a route. Throws on any error. */
export async function query<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data, error } = await (await visitorsClient()).query(document, variables);
  if (error) throw error;
  if (data === undefined) throw new Error("The API answered with no data.");
  return data;
}
