import { useEffect, useEffectEvent } from "react";

/** Listens for a letter with Ctrl or ⌘, anywhere on the page. */
export function useShortcut(letter: string, action: (event: KeyboardEvent) => void): void {
  const act = useEffectEvent(action);
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === letter) act(event);
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, [letter]);
}
