"use client";

import dynamic from "next/dynamic";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

const UrqlProvider = dynamic(() => import("./urql-provider.tsx").then((it) => it.UrqlProvider));

const PUBLISHED_PAGE = /^\/(p\/[^/]+(\/v\/\d+)?$|embed\/)/;

/** A stranger on a published page calls no API from the browser, and is spared its client. */
export function GraphqlProvider(props: { hasSession: boolean; children: ReactNode }): ReactNode {
  const { hasSession, children } = props;
  const onlyReads = PUBLISHED_PAGE.test(usePathname()) && !hasSession;
  return onlyReads ? children : <UrqlProvider>{children}</UrqlProvider>;
}
