import type { ReactNode } from "react";
import { LOCALE_NAMES, LOCALES } from "#i18n/locale.ts";
import { getLocale } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { messages } from "./messages.ts";
import { NavigationLinks } from "./navigation-links.tsx";
import { PreferenceSwitch } from "./preference-switch.tsx";
import styles from "./site.module.css";

export async function SiteHeader(): Promise<ReactNode> {
  const locale = await getLocale();
  const t = messages[locale];
  return (
    <header className={styles.header}>
      <a href="#content" className={styles.skip}>
        {t.skip}
      </a>
      <div className={styles.bar}>
        <Link href="/" className={styles.brand}>
          <svg
            viewBox="0 0 24 24"
            width="24"
            height="24"
            fill="none"
            strokeWidth="2.6"
            strokeLinecap="round"
            aria-hidden
          >
            <path d="M2 20c10 0 14-5 19-16" stroke="var(--chart-2)" />
            <path d="M2 20c9 0 14-2 20-6" stroke="var(--chart-1)" />
          </svg>
          Cenario
        </Link>
        <nav aria-label={t.navigation} className={styles.navigation}>
          <NavigationLinks />
        </nav>
        <div className={styles.tools}>
          <PreferenceSwitch
            name="locale"
            label={t.language}
            current={locale}
            options={LOCALES.map((value) => ({ value, label: LOCALE_NAMES[value], lang: value }))}
          />
        </div>
      </div>
    </header>
  );
}
