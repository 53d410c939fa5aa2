import type { ReactNode } from "react";
import styles from "./controls.module.css";

interface Props {
  title: string;
  /** What it holds, to be read while it is closed. */
  gist?: string;
  open?: boolean;
  children: ReactNode;
}

export function Panel({ title, gist, open, children }: Props): ReactNode {
  return (
    <details open={open} className={styles.panel}>
      <summary>
        <h2>{title}</h2>
        {gist && <span>{gist}</span>}
      </summary>
      <div>{children}</div>
    </details>
  );
}
