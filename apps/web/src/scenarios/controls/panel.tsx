import { useState, type ReactNode } from "react";
import styles from "./controls.module.css";

interface Props {
  title: string;
  /** What it holds, to be read while it is closed. */
  gist?: string;
  /** At first. */
  open?: boolean;
  children: ReactNode;
}

export function Panel({ title, gist, open, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(open);
  return (
    <details
      open={open}
      className={styles.panel}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <h2>{title}</h2>
        {gist && <span>{gist}</span>}
      </summary>
      <div>{isOpen && children}</div>
    </details>
  );
}
