import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False on the server, and in the browser until the page answers to input. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
