"use client";

import { useState, type ReactNode } from "react";
import { mapExchange, Provider } from "urql";
import { useTranslate } from "#translation/client.ts";
import { TranslationProvider } from "#translation/provider.tsx";
import { browserClient } from "./browser.ts";
import { translateError } from "./errors.ts";

/** Lets client components use urql's hooks. */
export function UrqlProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <TranslationProvider>
      <ClientProvider>{children}</ClientProvider>
    </TranslationProvider>
  );
}

/** Errors come in the reader's language, unless an operation's context has `asSent`. */
function ClientProvider({ children }: { children: ReactNode }): ReactNode {
  const translate = useTranslate();
  const [client] = useState(() =>
    browserClient(
      mapExchange({
        onError(error, { context }) {
          if (!context.asSent) translateError(error, translate);
        },
      }),
    ),
  );
  return <Provider value={client}>{children}</Provider>;
}
