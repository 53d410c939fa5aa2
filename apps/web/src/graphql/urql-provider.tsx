"use client";

import { useState, type ReactNode } from "react";
import { Client, fetchExchange, Provider } from "urql";

/**
 * Lets client components use urql's hooks. There is no cache to go stale: pages read in server
 * components, and call `router.refresh()` after a mutation.
 */
export function UrqlProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(
    () =>
      new Client({
        url: "/graphql",
        exchanges: [fetchExchange],
        preferGetMethod: false,
        fetchSubscriptions: true,
      }),
  );
  return <Provider value={client}>{children}</Provider>;
}
