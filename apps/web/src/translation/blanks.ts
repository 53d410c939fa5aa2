import { formatFor } from "@cenario/charts";
import { isCalendarDate } from "@cenario/model/calendar";
import type { Locale } from "#i18n/locale.ts";

/** Writes what fills a blank for the reader, or gives nothing if it is not of the blank's kind. */
export type BlankReader = (text: string) => string | undefined;

const NUMBER = /^(-?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?|Infinity))(e[+-]\d+)?$/;
/** As the table reader quotes, and as the API does. */
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|“(?:[^“”]|“[^“”]*”)*”)$/;

const verbatim =
  (pattern: RegExp): BlankReader =>
  (text) =>
    pattern.test(text) ? text : undefined;

export function blanksFor(locale: Locale): Record<string, BlankReader> {
  // Unrounded, or a value just past its limit would read as the limit itself.
  const numbers = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 });
  return {
    /** Anything, left as it is. */
    text: (text) => text,
    /** One word, such as a parameter's name. */
    name: verbatim(/^\S+$/),
    /** Names with commas between them. */
    names: verbatim(/^[^\s,]+(?:, [^\s,]+)*$/),
    /** A user's text, with its quotation marks. */
    quoted: verbatim(QUOTED),
    /** A row's or a version's number, which takes no separators. */
    index: verbatim(/^-?\d+$/),
    number(text) {
      const [, digits, exponent = ""] = NUMBER.exec(text) ?? [];
      return digits && numbers.format(Number(digits.replaceAll(",", ""))) + exponent;
    },
    date: (text) => (isCalendarDate(text) ? formatFor(locale).date(text) : undefined),
  };
}
