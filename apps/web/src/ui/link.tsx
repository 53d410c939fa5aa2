"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";
import styles from "./progress.module.css";

function PendingBar(): ReactNode {
  const { pending } = useLinkStatus();
  return pending && createPortal(<span className={styles.pending} />, document.body);
}

/** A link within the site. It shows when its page is slow, and computes no page ahead of a click. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <PendingBar />
    </NextLink>
  );
}
