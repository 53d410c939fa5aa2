"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import styles from "./site.module.css";

interface Props {
  name: "locale" | "theme";
  label: string;
  options: { value: string; label: string; lang?: string }[];
  current: string;
}

/** A plain form, so that it works without JavaScript. */
export function PreferenceSwitch({ name, label, options, current }: Props): ReactNode {
  const pathname = usePathname();
  const search = useSearchParams().toString();
  return (
    <form method="post" action="/preferences">
      <input type="hidden" name="next" value={search ? `${pathname}?${search}` : pathname} />
      <div role="group" aria-label={label} className={styles.switch}>
        {options.map(({ value, label, lang }) => (
          <button
            key={value}
            name={name}
            value={value}
            lang={lang}
            aria-pressed={value === current}
          >
            {label}
          </button>
        ))}
      </div>
    </form>
  );
}
