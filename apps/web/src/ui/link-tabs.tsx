import type { ReactNode } from "react";
import { Link } from "./link.tsx";
import styles from "./tabs.module.css";

interface Props {
  label: string;
  links: { href: string; label: string; current: boolean }[];
  /** `segments` is a small switch for a toolbar. */
  look?: "tabs" | "segments";
}

/** A choice that lives in the address, and so works without JavaScript. */
export function LinkTabs({ label, links, look = "tabs" }: Props): ReactNode {
  return (
    <div role="group" aria-label={label} className={styles[look]}>
      {links.map((link, index) => (
        <Link key={index} href={link.href} scroll={false} aria-current={link.current || undefined}>
          {link.label}
        </Link>
      ))}
    </div>
  );
}
