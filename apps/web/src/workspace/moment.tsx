"use client";

import type { ReactNode } from "react";
import { useFormat } from "#i18n/client.tsx";
import { useHydrated } from "./use-hydrated.ts";

/** An `Instant` on the reader's clock. The server, which does not know it, writes UTC. */
export function Moment({ at, withTime }: { at: string; withTime?: boolean }): ReactNode {
  const format = useFormat();
  const isLocal = useHydrated();
  const instant = new Date(at);
  const offset = isLocal ? instant.getTimezoneOffset() * 60_000 : 0;
  const clock = new Date(instant.getTime() - offset).toISOString();
  return (
    <time dateTime={at}>
      {format.date(clock.slice(0, 10))}
      {withTime && `, ${clock.slice(11, 16)}${isLocal ? "" : " UTC"}`}
    </time>
  );
}
