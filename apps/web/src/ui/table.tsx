import type { ReactNode } from "react";
import styles from "./table.module.css";

interface Props {
  /** Names the table for those who cannot see the heading above it. */
  label: string;
  /** Scrolls under a fixed head, for tables with a row a day. */
  tall?: boolean;
  /** `thead` and `tbody`. Cells marked `data-numeric` line their digits up. */
  children: ReactNode;
}

export function Table({ label, tall, children }: Props): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.scroller} data-tall={tall}>
      <table aria-label={label} className={styles.table}>
        {children}
      </table>
    </div>
  );
}
