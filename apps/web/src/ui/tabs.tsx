"use client";

import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import styles from "./tabs.module.css";

interface Props {
  label: string;
  tabs: { label: string; content: ReactNode }[];
}

/** Panels that swap in place. Where the choice belongs in the address, use `LinkTabs`. */
export function Tabs({ label, tabs }: Props): ReactNode {
  const id = useId();
  const [selected, setSelected] = useState(0);

  function move(event: KeyboardEvent): void {
    const targets = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 };
    if (!Object.hasOwn(targets, event.key)) return;
    event.preventDefault();
    const next = (targets[event.key as keyof typeof targets] + tabs.length) % tabs.length;
    setSelected(next);
    document.getElementById(`${id}-${next}`)?.focus();
  }

  return (
    <div>
      <div role="tablist" aria-label={label} className={styles.tabs} onKeyDown={move}>
        {tabs.map((tab, index) => (
          <button
            key={index}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === selected}
            aria-controls={`${id}-panel-${index}`}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => setSelected(index)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      {tabs.map((tab, index) => (
        <div
          key={index}
          id={`${id}-panel-${index}`}
          role="tabpanel"
          aria-labelledby={`${id}-${index}`}
          hidden={index !== selected}
          className={styles.panel}
        >
          {tab.content}
        </div>
      ))}
    </div>
  );
}
