"use client";

import dynamic from "next/dynamic";
import { usePathname } from "next/navigation";
import { Suspense, type ReactNode } from "react";
import { Loading } from "#ui/progress.tsx";

const UrqlProvider = dynamic(() => import("./urql-provider.tsx").then((it) => it.UrqlProvider));

const PUBLISHED_PAGE = /^\/(p\/[^/]+(\/v\/\d+)?$|embed\/)/;

/** Reading a published page calls no API from the browser, so that page is spared the client. */
export function GraphqlProvider({ children }: { children: ReactNode }): ReactNode {
  return PUBLISHED_PAGE.test(usePathname()) ? children : <UrqlProvider>{children}</UrqlProvider>;
}

/** For a dialog's form on a published page. It fetches the client once the dialog is open. */
export function WithApi({ children }: { children: ReactNode }): ReactNode {
  return (
    <Suspense fallback={<Loading />}>
      <UrqlProvider>{children}</UrqlProvider>
    </Suspense>
  );
}
