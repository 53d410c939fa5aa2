import { addDays, type CalendarDate } from "@cenario/model/calendar";
import type { Cell } from "../cells/column.ts";
import { fold } from "../headings/words.ts";

/** What one cell says of a date. The rest of its column, or an option, settles what it leaves open. */
export type DateCell =
  | { form: "day"; year: number | null; month: number; day: number; zoned?: boolean }
  | { form: "unordered"; first: number; second: number; year: number | null; shortYear: boolean }
  | { form: "week"; year: number | null; week: number; iso: boolean };

/** In English, Portuguese, Spanish, Italian and German. Any three or more first letters will do. */
const MONTHS = [
  "january janeiro enero gennaio januar janner",
  "february fevereiro febrero febbraio februar",
  "march marco marzo marz maerz mrz",
  "april abril aprile",
  "may maio mayo maggio",
  "june junho junio giugno juni",
  "july julho julio luglio juli",
  "august agosto",
  "september setembro septiembre setiembre settembre",
  "october outubro octubre ottobre oktober",
  "november novembro noviembre novembre",
  "december dezembro diciembre dicembre dezember",
].map((names) => names.split(" "));

const TIME =
  /(?:t|,? (?:at |as |um )?)(\d{1,2}[:h]\d{2}(?::\d{2}(?:[.,]\d+)?)?)(?: ?[ap]\.?m\.?| uhr)?( ?(?:z|utc|gmt|[a-z]{1,3}t)?(?:[+-]\d{2}(?::?\d{2})?)?)$/;
const LONGEST_DATE = 60;

export function dateOfSerial(serial: number): CalendarDate {
  // The tolerance keeps a midnight that is stored as 43917.99999999 on its own day.
  return addDays("1899-12-30", Math.floor(serial + 1e-6));
}

export function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year < 70 ? 2000 : 1900);
}

/** For cells that no one would take for a number. */
export function looksLikeDate(cell: Cell): boolean {
  return parseDateCell(cell) !== null;
}

export function parseDateCell(cell: Cell): DateCell | null {
  if (typeof cell === "number" || cell.length > LONGEST_DATE || !/\d/.test(cell)) return null;
  const whole = fold(cell).replace(/[‐-―−]/g, "-");
  const time = TIME.exec(whole);
  const text = time ? whole.slice(0, time.index) : whole;
  const date = numericDate(text) ?? markedWeek(text) ?? namedMonthDate(text);
  const zoned = time?.[2] && /[1-9]/.test(time[1] ?? "");
  return date?.form === "day" && zoned ? { ...date, zoned: true } : date;
}

function numericDate(text: string): DateCell | null {
  // R puts an X before a heading that starts with a digit.
  const match = /^x?(\d{1,4})([-/._ ]) ?(\d{1,2})(?:\2 ?(\d{1,4}))?(\.?)$/.exec(text);
  if (!match) return null;
  const [, first = "", separator, second = "", third, stop] = match;
  if (first.length === 4 && third !== undefined && third.length <= 2) {
    return { form: "day", year: Number(first), month: Number(second), day: Number(third) };
  }
  const isYear = third === undefined ? separator === "/" || stop : [2, 4].includes(third.length);
  if (first.length > 2 || !isYear) return null;
  const year = third === undefined ? null : Number(third);
  const shortYear = third?.length === 2;
  return { form: "unordered", first: Number(first), second: Number(second), year, shortYear };
}

const WEEK = "(w|kw|se|ew|week|semana|settimana|woche)";
const YEAR_THEN_WEEK = new RegExp(`^(\\d{4})[-/_ ]?${WEEK} ?(\\d{1,2})$`);
const WEEK_THEN_YEAR = new RegExp(`^${WEEK} ?(\\d{1,2})(?:[-/, ]+(\\d{4}))?$`);

function markedWeek(text: string): DateCell | null {
  const before = YEAR_THEN_WEEK.exec(text);
  const after = WEEK_THEN_YEAR.exec(text);
  const [year, word, week] = before?.slice(1) ?? [after?.[3], after?.[1], after?.[2]];
  if (word === undefined) return null;
  const iso = ["w", "kw", "settimana", "woche"].includes(word);
  return { form: "week", year: year ? Number(year) : null, week: Number(week), iso };
}

function monthOf(word: string): number {
  if (word.length < 3) return 0;
  return MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
}

function namedMonthDate(text: string): DateCell | null {
  const parts: string[] = text.match(/[a-z]+|\d+/g) ?? [];
  // The last, since "mar" is also short for Tuesday, and weekdays come first.
  const monthAt = parts.findLastIndex((part) => monthOf(part) > 0);
  const numbers = parts.filter((part) => /\d/.test(part));
  const isFiller = (part: string, at: number): boolean =>
    at === monthAt ||
    /^(\d+|de|del|of|st|nd|rd|th|o|feira)$/.test(part) ||
    (at === 0 && isWeekday(part));
  if (monthAt < 0 || numbers.length > 2 || !parts.every(isFiller)) return null;
  const [day, year] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  if (day === undefined || day.length > 2 || (year && ![2, 4].includes(year.length))) return null;
  const month = monthOf(parts[monthAt] ?? "");
  return { form: "day", year: year ? fullYear(Number(year)) : null, month, day: Number(day) };
}

function isWeekday(word: string): boolean {
  return /^(mo|tu|we|th|fr|sa|su|do|se|te|qu|lu|ma|mi|ju|vi|me|gi|ve|di|so)/.test(word);
}

/** For a column known to hold dates, where a bare number can be one: 20200328, or a serial. */
export function parseBareDate(cell: Cell): DateCell | null {
  const text = String(cell);
  if (/^(19|20)\d{6}$/.test(text)) {
    return parseDateCell(`${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`);
  }
  if (!/^[1-6]\d{4}([.,]\d+)?$/.test(text)) return null;
  return parseDateCell(dateOfSerial(Number(text.replace(",", "."))));
}

/** For a column known to hold weeks: 13, 202013, 2020-13 or 13/2020. */
export function parseBareWeek(cell: Cell): DateCell | null {
  const text = String(cell);
  const parts = (
    /^(?:(?<year>\d{4})[-/_ ]?)?(?<week>\d{1,2})$/.exec(text) ??
    /^(?<week>\d{1,2})[-/ ](?<year>\d{4})$/.exec(text)
  )?.groups;
  if (!parts) return null;
  const year = parts.year ? Number(parts.year) : null;
  return { form: "week", year, week: Number(parts.week), iso: false };
}
