import type { CalendarDate } from "@cenario/model/calendar";

/** How numbers and days are written. Text, tables, tooltips and axes all use this. */
export interface Format {
  /** A result: whole from 100 up, and to three significant digits below. */
  number: (value: number | null | undefined) => string;
  /** A value that someone chose, such as a parameter: up to six significant digits. */
  precise: (value: number | null | undefined) => string;
  /** Like `number`, with a sign on all but zero. */
  difference: (value: number | null | undefined) => string;
  /** 0.25 is 25%. */
  percent: (share: number | null | undefined) => string;
  percentDifference: (share: number | null | undefined) => string;
  /** Short, for an axis: 1.5M. */
  compact: (value: number) => string;
  date: (date: CalendarDate) => string;
  dayAndMonth: (date: CalendarDate) => string;
  month: (date: CalendarDate) => string;
  list: (items: readonly string[]) => string;
}

const MISSING = "–";
const SMALLEST_PLAIN = 1e-4;
const LARGEST_PLAIN = 1e15;

type NumberWriter = (value: number | null | undefined) => string;

function numberWriter(locale: string, options: Intl.NumberFormatOptions): NumberWriter {
  const plain = new Intl.NumberFormat(locale, { signDisplay: "negative", ...options });
  const scientific = new Intl.NumberFormat(locale, {
    ...options,
    notation: "scientific",
    roundingPriority: "auto",
  });
  return (value) => {
    if (value == null || !Number.isFinite(value)) return MISSING;
    const size = Math.abs(value);
    const isPlain = size === 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN);
    return (isPlain ? plain : scientific).format(value).replace("E", "e").replaceAll("-", "−");
  };
}

function digits(count: number): Intl.NumberFormatOptions {
  return {
    maximumSignificantDigits: count,
    maximumFractionDigits: 0,
    roundingPriority: "morePrecision",
  };
}

export const yearOf = (date: CalendarDate): string => date.slice(0, 4);

function createFormat(locale: string): Format {
  // Days are put together here because Intl's patterns differ between Node and browsers.
  const monthName = new Intl.DateTimeFormat(locale, { month: "short", timeZone: "UTC" });
  const months = Array.from({ length: 12 }, (_, month) =>
    monthName.format(Date.UTC(2020, month)).slice(0, 3),
  );
  const month = (date: CalendarDate): string => months[Number(date.slice(5, 7)) - 1] ?? MISSING;
  const dayAndMonth = (date: CalendarDate): string => `${Number(date.slice(8, 10))} ${month(date)}`;
  const list = new Intl.ListFormat(locale);
  const signDisplay = "exceptZero";
  return {
    number: numberWriter(locale, digits(3)),
    precise: numberWriter(locale, digits(6)),
    difference: numberWriter(locale, { ...digits(3), signDisplay }),
    percent: numberWriter(locale, { ...digits(3), style: "percent" }),
    percentDifference: numberWriter(locale, { ...digits(3), style: "percent", signDisplay }),
    compact: numberWriter(locale, { notation: "compact", maximumSignificantDigits: 6 }),
    date: (date) => `${dayAndMonth(date)} ${yearOf(date)}`,
    dayAndMonth,
    month,
    list: (items) => list.format(items),
  };
}

const formats = new Map<string, Format>();

/** For counts of people, where 1e−63 is what a solver leaves of an epidemic that is over. */
export function forCounts(format: Format): Format {
  const nearZero =
    (write: NumberWriter): NumberWriter =>
    (value) =>
      value && Math.abs(value) < SMALLEST_PLAIN ? "≈0" : write(value);
  return { ...format, number: nearZero(format.number), difference: nearZero(format.difference) };
}

export function formatFor(locale: string): Format {
  const format = formats.get(locale) ?? createFormat(locale);
  formats.set(locale, format);
  return format;
}
