"use client";

import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import styles from "./menu.module.css";

interface Props {
  label: ReactNode;
  /** `plain` has no border, for the site's header. */
  look?: "button" | "plain";
  /** Links and buttons, with `hr` between groups and `small` above one. */
  children: ReactNode;
}

/** Links and actions behind one button. It opens without JavaScript too. */
export function Menu({ label, look = "button", children }: Props): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    function closeIfOutside({ target }: Event): void {
      if (menu.current && !menu.current.contains(target as Node)) menu.current.open = false;
    }
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, closeIfOutside, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  function close(): void {
    if (!menu.current) return;
    menu.current.open = false;
    menu.current.querySelector("summary")?.focus();
  }

  return (
    <details
      ref={menu}
      className={`${styles.menu} screen-only`}
      data-look={look}
      onKeyDown={({ key }: KeyboardEvent) => key === "Escape" && close()}
    >
      <summary>
        <span>{label}</span>
      </summary>
      <div onClick={({ target }) => (target as Element).closest("a, button") && close()}>
        {children}
      </div>
    </details>
  );
}
