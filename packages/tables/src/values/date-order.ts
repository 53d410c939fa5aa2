import { isCalendarDate, type CalendarDate } from "@cenario/model/calendar";
import type { TableOptions } from "../options.ts";
import { quote, TableError, type Whereabouts } from "../table-error.ts";
import { fullYear, type DateCell } from "./date-cell.ts";

export type DateOrder = NonNullable<TableOptions["dateOrder"]>;
type Unordered = Extract<DateCell, { form: "unordered" }>;
export type Day = Extract<DateCell, { form: "day" }>;

/** One of a column's different cells, and where it first stands. */
export interface DateSample<Parsed = DateCell> extends Whereabouts {
  text: string;
  parsed: Parsed;
}

const A_LEAP_YEAR = 2000;

export function inOrder({ first, second, year }: Unordered, order: DateOrder): Day {
  if (order === "year-first") {
    return { form: "day", year: fullYear(first), month: second, day: year ?? 0 };
  }
  const [day, month] = order === "day-first" ? [first, second] : [second, first];
  return { form: "day", year: year === null ? null : fullYear(year), month, day };
}

export function calendarDate({ year, month, day }: Day): CalendarDate | null {
  const twoDigits = (number: number): string => String(number).padStart(2, "0");
  const date = `${year ?? A_LEAP_YEAR}-${twoDigits(month)}-${twoDigits(day)}`;
  return isCalendarDate(date) ? date : null;
}

/** The one order under which every date of a column exists. Undefined if none depends on it. */
export function settleDateOrder(all: DateSample[]): DateOrder | undefined {
  const samples = all.filter(
    (one): one is DateSample<Unordered> => one.parsed.form === "unordered",
  );
  const [example] = samples;
  if (!example) return undefined;
  const dayFirst = samples.find(({ parsed }) => parsed.first > 12 && parsed.second <= 12);
  const monthFirst = samples.find(({ parsed }) => parsed.second > 12 && parsed.first <= 12);
  if (dayFirst && monthFirst) {
    const cause =
      `${quote(monthFirst.text)} has the month first, but ${quote(dayFirst.text)} in row ` +
      `${dayFirst.row} has the day first. Write all dates in one order.`;
    throw new TableError("bad-date", cause, monthFirst);
  }
  if (mayStartWithYear(samples.map(({ parsed }) => parsed))) {
    throw ambiguity(example, "the day or the year", '"day-first" or "year-first"');
  }
  if (dayFirst || monthFirst) return dayFirst ? "day-first" : "month-first";
  const open = samples.find(({ parsed }) => parsed.first !== parsed.second && parsed.first <= 12);
  if (open) throw ambiguity(open, "the day or the month", '"day-first" or "month-first"');
  return "day-first";
}

/** 20-03-28, 20-03-29 would otherwise pass for the 20th of March in 2028 and in 2029. */
function mayStartWithYear(cells: Unordered[]): boolean {
  const possible = cells.every((one) => one.shortYear && calendarDate(inOrder(one, "year-first")));
  const different = (key: "first" | "year"): number => new Set(cells.map((one) => one[key])).size;
  return possible && different("first") < different("year");
}

function ambiguity(sample: DateSample, choice: string, values: string): TableError {
  const cause =
    `${quote(sample.text)} may start with ${choice}, and no other date settles which. ` +
    `Set the option "dateOrder" to ${values}.`;
  return new TableError("ambiguous-dates", cause, { ...sample, option: "dateOrder" });
}
