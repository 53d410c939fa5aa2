import { useId, type ReactNode } from "react";
import styles from "./page.module.css";

interface PageProps {
  width?: "narrow" | "text" | "normal" | "wide";
  children: ReactNode;
}

export function Page({ width = "normal", children }: PageProps): ReactNode {
  return (
    <div className={styles.page} style={{ maxWidth: `var(--width-${width})` }}>
      {children}
    </div>
  );
}

interface HeadingProps {
  title: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function PageHeader(props: HeadingProps & { eyebrow?: ReactNode }): ReactNode {
  const { eyebrow, title, lead, actions, children } = props;
  return (
    <header className={styles.heading}>
      <div className={styles.titles}>
        {eyebrow && <p className={styles.eyebrow}>{eyebrow}</p>}
        <h1>{title}</h1>
        {lead && <p className={styles.lead}>{lead}</p>}
        {children}
      </div>
      {actions && <Row>{actions}</Row>}
    </header>
  );
}

export function Section(props: HeadingProps & { id?: string }): ReactNode {
  const { id, title, lead, actions, children } = props;
  const titleId = useId();
  return (
    <section id={id} aria-labelledby={titleId} className={styles.section}>
      <div className={styles.heading}>
        <div className={styles.titles}>
          <h2 id={titleId}>{title}</h2>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <Row>{actions}</Row>}
      </div>
      {children}
    </section>
  );
}

interface GroupProps {
  /** A step of the spacing scale. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6;
  children: ReactNode;
}

export function Stack({ gap = 4, children }: GroupProps): ReactNode {
  return (
    <div className={styles.stack} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

/** Side by side, wrapping when there is no room. */
export function Row({ gap = 2, children }: GroupProps): ReactNode {
  return (
    <div className={styles.row} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

/** Equal columns, as many as fit. */
export function Columns({ gap = 5, children }: GroupProps): ReactNode {
  return (
    <div className={styles.columns} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

export function Card({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.card}>{children}</div>;
}
