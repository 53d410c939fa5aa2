import { Client, fetchExchange } from "@urql/core";

/**
 * There is no cache to go stale: pages read in server components, and call `router.refresh()`
 * after a mutation.
 */
export function browserClient(): Client {
  return new Client({
    url: "/graphql",
    exchanges: [fetchExchange],
    preferGetMethod: false,
    fetchSubscriptions: true,
  });
}
