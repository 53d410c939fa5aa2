"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Notice } from "#ui/notice.tsx";
import styles from "./data.module.css";
import { messages } from "./messages.ts";

/** A message names its first cases itself. */
const ROWS_IN_MESSAGE = 10;

export function Warnings({
  warnings,
}: {
  warnings: { message: string; rows: number[] }[];
}): ReactNode {
  const t = useMessages(messages);
  const translate = useTranslate();
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning" title={t.warnings(warnings.length)}>
      <ul className={styles.list}>
        {warnings.map(({ message, rows }, index) => (
          <li key={index}>
            {translate(message)}
            {rows.length > ROWS_IN_MESSAGE && (
              <Disclosure summary={t.rows}>{rows.join(", ")}</Disclosure>
            )}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
