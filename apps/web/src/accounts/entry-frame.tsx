import type { ReactNode } from "react";
import { PageHeader } from "#ui/page.tsx";
import styles from "./accounts.module.css";

interface Props {
  title: string;
  lead?: string;
  children: ReactNode;
}

/** The narrow column of the pages through which people come in. */
export function EntryFrame({ title, lead, children }: Props): ReactNode {
  return (
    <div className={styles.entry}>
      <PageHeader title={title} lead={lead} />
      {children}
    </div>
  );
}
