import type { ReactNode } from "react";
import styles from "./results.module.css";

interface Props<Value extends string> {
  label: string;
  value: Value;
  labels: Record<Value, string>;
  onChange: (value: Value) => void;
}

/** A choice among a few, for a toolbar. */
export function Switch<Value extends string>(props: Props<Value>): ReactNode {
  const { label, value, labels, onChange } = props;
  return (
    <div role="group" aria-label={label} className={styles.switch}>
      {(Object.keys(labels) as Value[]).map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === value}
          onClick={() => onChange(each)}
        >
          {labels[each]}
        </button>
      ))}
    </div>
  );
}
