"use client";

import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { messages } from "./messages.ts";
import styles from "./progress.module.css";

interface Props {
  label: string;
  /** From 0 to 1. Without it the bar shows only that work goes on. */
  value?: number | null;
}

export function ProgressBar({ label, value }: Props): ReactNode {
  const format = useFormat();
  return (
    <label className={styles.progress}>
      <span>{label}</span>
      {value != null && <span aria-hidden>{format.percent(Math.floor(value * 100) / 100)}</span>}
      <progress value={value ?? undefined} />
    </label>
  );
}

/** Stands in for a part of a page that is on its way. */
export function Loading(): ReactNode {
  return (
    <p role="status" className={styles.loading}>
      {useMessages(messages).loading}
    </p>
  );
}
