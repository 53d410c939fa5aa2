import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { getSession } from "#workspace/session.ts";
import { LanguageSwitch } from "./language-switch.tsx";
import { messages } from "./messages.ts";
import { PreferenceSwitch } from "./preference-switch.tsx";
import { getTheme } from "./preferences.ts";
import styles from "./site.module.css";
import { THEMES } from "./theme.ts";

export async function SiteFooter(): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <footer className={styles.footer}>
      <div className={styles.bar}>
        <p>
          <strong>Cenario.</strong> {t.caveat}
        </p>
        <div className={styles.tools}>
          {/* A member's header has no room for it. */}
          {(await getSession()) && <LanguageSwitch />}
          <PreferenceSwitch
            name="theme"
            label={t.theme}
            current={await getTheme()}
            options={THEMES.map((value) => ({ value, label: t.themes[value] }))}
          />
        </div>
      </div>
    </footer>
  );
}
