"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";

const FIRST_WAIT_MS = 3_000;
/** A page can be published while it waits and never again, so each wait is longer than the last. */
const SLOWING = 1.2;

/** Loads the page again from time to time, for as long as this is on it. */
export function AwaitFits({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [wait, setWait] = useState(FIRST_WAIT_MS);
  useEffect(() => {
    const timer = setTimeout(() => {
      router.refresh();
      setWait(wait * SLOWING);
    }, wait);
    return () => clearTimeout(timer);
  }, [router, wait]);
  return <p role="status">{children}</p>;
}
