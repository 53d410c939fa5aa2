import type { Pen } from "@cenario/charts";
import type { ReactNode } from "react";
import styles from "./chart.module.css";

/** A series' look in a chart, to set before its name. */
export function Swatch({ pen, dot }: { pen: Pen; dot?: boolean }): ReactNode {
  return (
    <svg width="16" height="10" className={styles.swatch} aria-hidden>
      {dot ? (
        <circle cx="8" cy="5" r="3" fill={pen.color} />
      ) : (
        <path d="M0,5h16" stroke={pen.color} strokeDasharray={pen.dash} strokeWidth="3" />
      )}
    </svg>
  );
}
