import type { ReactNode } from "react";
import styles from "./disclosure.module.css";

interface Props {
  summary: ReactNode;
  open?: boolean;
  children: ReactNode;
}

/** Detail that opens on request, with or without JavaScript. */
export function Disclosure({ summary, open, children }: Props): ReactNode {
  return (
    <details open={open} className={styles.disclosure}>
      <summary>{summary}</summary>
      <div>{children}</div>
    </details>
  );
}
