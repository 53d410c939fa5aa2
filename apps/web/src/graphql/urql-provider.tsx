"use client";

import { useState, type ReactNode } from "react";
import { Provider } from "urql";
import { browserClient } from "./browser.ts";

/** Lets client components use urql's hooks. */
export function UrqlProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(browserClient);
  return <Provider value={client}>{children}</Provider>;
}
