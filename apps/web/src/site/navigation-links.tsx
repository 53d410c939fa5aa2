"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useLocale } from "#i18n/client.tsx";
import { Link } from "#ui/link.tsx";
import { NAVIGATION } from "./navigation.ts";

export function NavigationLinks(): ReactNode {
  const locale = useLocale();
  const pathname = usePathname();
  return NAVIGATION.map(({ href, label }) => {
    const isCurrent = pathname === href || pathname.startsWith(`${href}/`);
    return (
      <Link key={href} href={href} aria-current={isCurrent ? "page" : undefined}>
        {label[locale]}
      </Link>
    );
  });
}
