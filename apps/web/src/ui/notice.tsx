import type { ReactNode } from "react";
import styles from "./notice.module.css";

type Tone = "info" | "success" | "warning" | "danger";

interface Props {
  tone?: Tone;
  title?: string;
  children?: ReactNode;
}

const ROLES = { info: "note", success: "status", warning: "note", danger: "alert" };

export function Notice({ tone = "info", title, children }: Props): ReactNode {
  return (
    <div role={ROLES[tone]} className={styles.notice} data-tone={tone}>
      {title && <strong>{title}</strong>}
      {children && <div>{children}</div>}
    </div>
  );
}

/** A word or two of status beside a name. */
export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}

interface EmptyStateProps {
  title: string;
  /** What to do next. */
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      <strong>{title}</strong>
      {children && <div className="muted">{children}</div>}
      {action}
    </div>
  );
}
