import { Client, fetchExchange, type Exchange } from "@urql/core";

/**
 * There is no cache to go stale: pages read in server components, and call `router.refresh()`
 * after a mutation.
 */
export function browserClient(...exchanges: Exchange[]): Client {
  return new Client({
    url: "/graphql",
    exchanges: [...exchanges, fetchExchange],
    preferGetMethod: false,
    fetchSubscriptions: true,
  });
}
