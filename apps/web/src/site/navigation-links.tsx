"use client";

import { usePathname } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { useLocale, useMessages } from "#i18n/client.tsx";
import { Link } from "#ui/link.tsx";
import { Menu } from "#ui/menu.tsx";
import { messages } from "./messages.ts";
import type { NavigationLink } from "./navigation.ts";

export function NavigationLinks({ links }: { links: NavigationLink[] }): ReactNode {
  const locale = useLocale();
  const pathname = usePathname();
  return links.map(({ href, label }) => {
    const isCurrent = pathname === href || pathname.startsWith(`${href}/`);
    return (
      <Link key={href} href={href} aria-current={isCurrent ? "page" : undefined}>
        {label[locale]}
      </Link>
    );
  });
}

/** The same links behind one button, for a phone. */
export function NavigationMenu({ groups }: { groups: NavigationLink[][] }): ReactNode {
  return (
    <Menu look="plain" label={useMessages(messages).menu}>
      {groups.map((links, index) => (
        <Fragment key={index}>
          {index > 0 && <hr />}
          <NavigationLinks links={links} />
        </Fragment>
      ))}
    </Menu>
  );
}
