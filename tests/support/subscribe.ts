import { createClient } from "graphql-sse";

/** The results of a subscription, as an async iterable. */
export function subscribe(client, query, variables = {}) {
  const events = createClient({
    url: `${client.url}/graphql`,
    headers: client.headers,
    retryAttempts: 0,
  });
  return events.iterate({ query, variables });
}
