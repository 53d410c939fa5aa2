import type { ReactNode } from "react";
import { SiteFooter } from "./site-footer.tsx";
import { SiteHeader } from "./site-header.tsx";
import styles from "./site.module.css";

export function SiteFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.frame}>
      <SiteHeader />
      <main id="content">{children}</main>
      <SiteFooter />
    </div>
  );
}
