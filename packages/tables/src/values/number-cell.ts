import type { Cell } from "../cells/column.ts";

export type DecimalMark = "." | ",";

const MISSING =
  /^(|[-–—.…?]+|#?n\/?a|nan|null|none|nil|<na>|n[./]? ?[ad]\.?|s[./]?[di]\.?|k\. ?a\.|missing|unknown|no data|not available|sem (dados?|informação)|sin datos?)$/i;
const WITHHELD =
  /^([<>≤≥]=? ?\d+|\*+|x|\[[a-z]\]|suppressed|#(div\/0!|value!|ref!|num!)|-?inf(inity)?)$/i;

export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

/** Such as "<5": there is a value, but the file does not give it. */
export function isWithheld(cell: Cell): boolean {
  return typeof cell === "string" && WITHHELD.test(cell);
}

function grammar(decimal: string, group: string): RegExp {
  const thousands = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+`;
  const lakhs = `[1-9]\\d?(?:[${group}]\\d{2})+[${group}]\\d{3}`;
  const whole = `(?:\\d+|${thousands}|${lakhs})`;
  const plain = `${whole}(?:[${decimal}]\\d+)?|[${decimal}]\\d+`;
  // Nobody groups thousands before an exponent, so the mark in 1.026E+03 is a decimal one.
  const scientific = `(?:\\d+|\\d*[${decimal}]\\d+)e[-+]?\\d+`;
  return new RegExp(`^[-+−–]?(?:${plain}|${scientific})$`, "i");
}

const GRAMMARS = { ".": grammar(".", ","), ",": grammar(",", ".") };

/** NaN if the cell is no number under this decimal mark. A percent sign is dropped: 34% is 34. */
export function parseNumber(cell: Cell, mark: DecimalMark): number {
  if (typeof cell === "number") return cell;
  const text = cell.replace(/ ?%$/, "");
  if (!GRAMMARS[mark].test(text)) return NaN;
  const plain = text
    .replace(mark === "." ? /[, '’]/g : /[. '’]/g, "")
    .replace(",", ".")
    .replace(/^[−–]/, "-");
  const number = Number(plain);
  // Adding 0 turns -0 into 0.
  return Number.isFinite(number) ? number + 0 : NaN;
}

export function looksLikeNumber(cell: Cell): boolean {
  return !Number.isNaN(parseNumber(cell, ".")) || !Number.isNaN(parseNumber(cell, ","));
}

/** People come whole, so of the two readings of 12.345 only one is a population. */
export function parsePopulation(cell: Cell): number | null {
  const readings = [parseNumber(cell, "."), parseNumber(cell, ",")];
  const whole = readings.filter((number) => Number.isSafeInteger(number) && number > 0);
  return whole.length > 0 ? Math.max(...whole) : null;
}
