import type { Locale } from "./locale.ts";

export type TypedNumber =
  | { kind: "number"; value: number }
  | { kind: "empty" }
  | { kind: "invalid" }
  | { kind: "ambiguous"; asDecimal: number; asThousands: number };

const DECIMAL_MARK: Record<Locale, string> = { en: ".", "pt-BR": "," };

const NOTATIONS = [
  { decimal: ".", group: ",", pattern: /^(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/ },
  { decimal: ",", group: ".", pattern: /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/ },
];

/** Every number that the text could mean. */
function readings(text: string): number[] {
  const [, sign = "", digits = "", exponent = ""] =
    /^([+-]?)([\d.,]+)(e[+-]?\d+)?$/i.exec(text) ?? [];
  const values = NOTATIONS.filter(({ pattern }) => /\d/.test(digits) && pattern.test(digits)).map(
    ({ decimal, group }) =>
      Number(sign + digits.replaceAll(group, "").replace(decimal, ".") + exponent),
  );
  return [...new Set(values)].filter(Number.isFinite);
}

/**
 * Reads a number in either notation. "1.234" and "1,234" are a thousand apart between them, and
 * people type in one notation on pages in the other, so such text is never guessed at.
 */
export function parseTypedNumber(typed: string): TypedNumber {
  const text = typed
    .trim()
    .replaceAll("−", "-")
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "");
  if (text === "") return { kind: "empty" };
  const [first, second] = readings(text).sort((a, b) => Math.abs(a) - Math.abs(b));
  if (first === undefined) return { kind: "invalid" };
  if (second === undefined) return { kind: "number", value: first };
  return { kind: "ambiguous", asDecimal: first, asThousands: second };
}

/** Text that `parseTypedNumber` reads back as exactly this value. */
export function writeTypedNumber(value: number, locale: Locale): string {
  const text = String(value).replace(".", DECIMAL_MARK[locale]);
  return parseTypedNumber(text).kind === "ambiguous" ? text.replace(/(e|$)/, "0$1") : text;
}
