import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { messages } from "./messages.ts";
import styles from "./next-step.module.css";

/** The way from a scenario to a comparison, for as long as there is none. */
export function NextStep({ current }: { current: number }): ReactNode {
  const t = useMessages(messages);
  return (
    <ol aria-label={t.way} className={styles.steps}>
      {t.steps.map(({ title, help }, index) => (
        <li key={title} aria-current={index === current ? "step" : undefined}>
          <strong>{title}</strong>
          {index === current && `. ${help}`}
        </li>
      ))}
    </ol>
  );
}
