"use client";

import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Link } from "#ui/link.tsx";
import { Menu } from "#ui/menu.tsx";
import { Badge } from "#ui/notice.tsx";
import { enterTeam } from "#workspace/current-team.ts";
import { teamHref } from "#workspace/href-of.ts";
import type { Session, Team } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { MEMBER_LINKS } from "./navigation.ts";
import styles from "./site.module.css";

export function TeamMenu({ teams, current }: { teams: Team[]; current?: Team }): ReactNode {
  const t = useMessages(messages);
  const pathname = usePathname();
  const section = MEMBER_LINKS.find(({ href }) => pathname.startsWith(href))?.href ?? "/workspace";
  const label = (
    <>
      <span className="visually-hidden">{t.team}: </span>
      {current?.name ?? t.noTeam}
    </>
  );
  return (
    <Menu look="plain" label={label}>
      {current && (
        <>
          <small>{t.yourTeams}</small>
          {teams.map(({ id, name }) => (
            <button
              key={id}
              type="button"
              aria-current={id === current.id || undefined}
              onClick={() => location.assign(enterTeam(id, section).load)}
            >
              {name}
            </button>
          ))}
          <hr />
          <Link href={teamHref(current)}>{t.members}</Link>
        </>
      )}
      <Link href="/teams">{t.allTeams}</Link>
    </Menu>
  );
}

export function AccountMenu({ account }: Pick<Session, "account">): ReactNode {
  const t = useMessages(messages);
  const [hasFailed, setFailed] = useState(false);
  function signOut(): void {
    setFailed(false);
    // Fetched now, since this menu is on published pages too.
    import("./sign-out.ts").then((it) => it.signOut()).catch(() => setFailed(true));
  }
  const [initial] = account.name.toUpperCase();
  const label = (
    <>
      <span className={styles.avatar} aria-hidden>
        {initial}
      </span>
      <span className="visually-hidden">{t.account}</span>
    </>
  );
  return (
    <>
      <span role="alert">{hasFailed && <Badge tone="danger">{t.signOutFailed}</Badge>}</span>
      <Menu look="plain" label={label}>
        <small>
          <strong>{account.name}</strong>
          <br />
          {account.email}
        </small>
        <hr />
        <Link href="/account">{t.accountSettings}</Link>
        <button type="button" onClick={signOut}>
          {t.signOut}
        </button>
      </Menu>
    </>
  );
}
