import type { ReactNode } from "react";
import styles from "./fieldset.module.css";

interface Props {
  legend: string;
  hint?: string;
  error?: string;
  children: ReactNode;
}

/** A titled part of a long form. */
export function Fieldset({ legend, hint, error, children }: Props): ReactNode {
  return (
    <fieldset className={styles.fieldset}>
      <legend>{legend}</legend>
      {hint && <p className="muted">{hint}</p>}
      {children}
      {error && (
        <p role="alert" className={styles.error} data-invalid>
          {error}
        </p>
      )}
    </fieldset>
  );
}

/** Fields that belong to one entry of a list, and after them the entry's buttons. */
export function FieldRow({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} className={styles.row}>
      {children}
    </div>
  );
}
