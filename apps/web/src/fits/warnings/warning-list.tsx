import type { ReactNode } from "react";
import type { Locale } from "#i18n/locale.ts";
import { Disclosure } from "#ui/disclosure.tsx";
import { Stack } from "#ui/page.tsx";
import styles from "../fits.module.css";
import type { FitTerms } from "../terms.ts";
import { messages } from "./messages.ts";
import { isDetail, wordWarning, type FitWarning } from "./wording.ts";

/** A list any longer would not be read. */
const MOST_SHOWN = 6;

export function Sentences({ texts }: { texts: string[] }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <ul className={styles.list}>
      {[...new Set(texts)].map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

interface Props {
  warnings: FitWarning[];
  terms: FitTerms;
  locale: Locale;
  mostShown?: number;
}

/** A fit's warnings in plain words. When they are many, the lesser ones are folded away. */
export function WarningList({ warnings, terms, locale, mostShown = MOST_SHOWN }: Props): ReactNode {
  const worded = (list: FitWarning[]): string[] =>
    list.map((warning) => wordWarning(warning, terms, locale));
  const folded = warnings.length > mostShown ? warnings.filter(isDetail) : [];
  return (
    <Stack gap={2}>
      <Sentences texts={worded(warnings.filter((warning) => !folded.includes(warning)))} />
      {folded.length > 0 && (
        <Disclosure summary={messages[locale].detail(String(folded.length))}>
          <Sentences texts={worded(folded)} />
        </Disclosure>
      )}
    </Stack>
  );
}
