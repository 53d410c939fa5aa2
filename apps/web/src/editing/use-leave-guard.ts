import { useEffect } from "react";
import { useMessages } from "#i18n/client.tsx";
import { messages } from "./messages.ts";

/** The part of the Navigation API that lets a page hold back the browser's Back button. */
type Traversal = Event & { navigationType?: string };

function leavesPage(event: MouseEvent): boolean {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  if (!(link instanceof HTMLAnchorElement) || link.target || link.download) return false;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  return !opensElsewhere && link.href.split("#")[0] !== location.href.split("#")[0];
}

/** Asks before a link, the Back button, a reload or the closing of the tab loses unsaved edits. */
export function useLeaveGuard(isUnsaved: boolean): void {
  const question = useMessages(messages).leave;
  useEffect(() => {
    if (!isUnsaved) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    function ask(event: Event): void {
      if (confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    }
    addEventListener("beforeunload", (event) => event.preventDefault(), options);
    addEventListener("click", (event) => leavesPage(event) && ask(event), options);
    (window as { navigation?: EventTarget }).navigation?.addEventListener(
      "navigate",
      (event: Traversal) => event.navigationType === "traverse" && event.cancelable && ask(event),
      options,
    );
    return () => listening.abort();
  }, [isUnsaved, question]);
}
