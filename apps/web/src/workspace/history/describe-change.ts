import { formatFor } from "@cenario/charts";
import type { Locale } from "#i18n/locale.ts";
import { writeTypedNumber } from "#i18n/typed-number.ts";
import { messages } from "./messages.ts";
import { messages as partMessages } from "./part-messages.ts";

const LONGEST = 600;
const DAY = /^\d{4}-\d\d-\d\d$/;
/** Of a fit: what only repeats a warning's code, and the rows of draws, which would bury the rest. */
export const UNSHOWN_PARTS = ["message", "numbers", "rows"];

/** The words for `value` if it is one of the fixed choices of `key`. Anything else is kept. */
export function choiceInWords(key: string, value: unknown, locale: Locale): unknown {
  const choices = new Map(Object.entries(partMessages[locale].choices)).get(key) ?? {};
  return Object.entries(choices).find(([choice]) => choice === value)?.[1] ?? value;
}

function plain(value: unknown, locale: Locale): string {
  const t = messages[locale];
  if (Array.isArray(value)) {
    const separator = value.some((each) => each instanceof Object) ? "\n" : "; ";
    return value.map((each) => plain(each, locale)).join(separator);
  }
  if (value instanceof Object) {
    const labels = new Map(Object.entries(partMessages[locale].parts));
    const parts = Object.entries(value)
      .filter(([key]) => !UNSHOWN_PARTS.includes(key))
      .map(([key, each]) => [key, plain(choiceInWords(key, each, locale), locale)] as const);
    const given = parts.filter(([, text]) => text !== "");
    return given.map(([key, text]) => `${labels.get(key) ?? key}: ${text}`).join(" · ");
  }
  // Every digit, since two revisions may differ in the last.
  if (typeof value === "number") return writeTypedNumber(value, locale);
  if (typeof value === "boolean") return value ? t.yes : t.no;
  if (typeof value !== "string") return "";
  return DAY.test(value) ? formatFor(locale).date(value) : value;
}

/** Two values as text. Long ones are cut down to the stretch in which they first differ. */
export function describeChange(before: unknown, after: unknown, locale: Locale): [string, string] {
  const [old, current] = [plain(before, locale), plain(after, locale)];
  let same = 0;
  while (same < old.length && old[same] === current[same]) same++;
  const start = same < LONGEST / 2 ? 0 : same - LONGEST / 4;
  const excerpt = (text: string): string =>
    (start > 0 ? "…" : "") +
    text.slice(start, start + LONGEST) +
    (text.length > start + LONGEST ? "…" : "");
  return [excerpt(old), excerpt(current)];
}
