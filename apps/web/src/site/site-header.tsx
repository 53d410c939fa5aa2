import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { getSession, type Session } from "#workspace/session.ts";
import { LanguageSwitch } from "./language-switch.tsx";
import { messages } from "./messages.ts";
import { NavigationLinks, NavigationMenu } from "./navigation-links.tsx";
import { MEMBER_LINKS, PUBLIC_LINKS } from "./navigation.ts";
import { AccountMenu, TeamMenu } from "./on-demand.ts";
import { SignInLink } from "./sign-in-link.tsx";
import styles from "./site.module.css";

async function ForStranger(): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <>
      <nav aria-label={t.navigation} className={`${styles.navigation} ${styles.links}`}>
        <NavigationLinks links={PUBLIC_LINKS} />
      </nav>
      <div className={styles.tools}>
        <LanguageSwitch />
        <SignInLink />
      </div>
    </>
  );
}

async function ForMember({ session }: { session: Session }): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <>
      <TeamMenu teams={session.teams} current={session.team} />
      <div className={styles.tools}>
        <AccountMenu account={session.account} />
      </div>
      <nav aria-label={t.navigation} className={styles.navigation}>
        <div className={styles.links}>
          <NavigationLinks links={MEMBER_LINKS} />
          <span>
            <NavigationLinks links={PUBLIC_LINKS} />
          </span>
        </div>
        <NavigationMenu groups={[MEMBER_LINKS, PUBLIC_LINKS]} />
      </nav>
    </>
  );
}

export async function SiteHeader(): Promise<ReactNode> {
  const [t, session] = await Promise.all([getMessages(messages), getSession()]);
  return (
    <header className={styles.header} data-member={session !== null}>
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
          <span>Cenario</span>
        </Link>
        {session ? <ForMember session={session} /> : <ForStranger />}
      </div>
    </header>
  );
}
