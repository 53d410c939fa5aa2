import { addDays, daysBetween, epiWeekStart, type CalendarDate } from "@cenario/model/calendar";
import type { Cell, Column } from "../cells/column.ts";
import { hasWord } from "../headings/words.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError, type Whereabouts } from "../table-error.ts";
import type { Warnings } from "../warnings.ts";
import { parseBareDate, parseBareWeek, parseDateCell, type DateCell } from "./date-cell.ts";
import { calendarDate, inOrder, settleDateOrder, type DateSample } from "./date-order.ts";

type Weeks = NonNullable<TableOptions["weeks"]>;

/** Dates to read: a column of the file, or a wide file's headings. */
export interface DateCells {
  column: Column;
  /** The indexes to read, in the file's order. */
  indexes: number[];
  locate: (index: number) => Whereabouts;
  /** Dates without a year run on from December to January within one sequence, such as a region. */
  sequenceOf(index: number): unknown;
}

export interface Dates {
  at: (index: number) => CalendarDate;
  areWeeks: boolean;
  settled: Pick<TableOptions, "dateOrder" | "weeks">;
}

export const WEEK_WORDS = /^(.*week|semanas?|settimana|.*woche|se|kw|sem|semepi|epiwk|wk)$/;

export function parseDateIn(heading: string): (cell: Cell) => DateCell | null {
  const holdsWeeks = hasWord(heading, WEEK_WORDS);
  return (cell) =>
    (holdsWeeks ? parseBareWeek(cell) : null) ?? parseDateCell(cell) ?? parseBareDate(cell);
}

export function readDates(cells: DateCells, options: TableOptions, warnings: Warnings): Dates {
  const { column } = cells;
  const samples = samplesOf(cells);
  const all = [...samples.values()];
  const dateOrder = options.dateOrder ?? settleDateOrder(all);
  const weeks = settleWeeks(all, column.heading, options, warnings);
  if (all.some(({ parsed }) => parsed.form === "day" && parsed.zoned)) {
    const message =
      "Times have a zone. Each date is taken as written, and not moved to another zone.";
    warnings.add("dates-assumed", column.heading, message);
  }
  const orderedAt = column.converted((_, index): Ordered => {
    const parsed = samples.get(column.codeAt(index))?.parsed;
    if (!parsed) throw new Error("A date was asked for outside the rows that were read.");
    return parsed.form === "unordered" ? inOrder(parsed, dateOrder ?? "day-first") : parsed;
  });
  const dateIn = (index: number, year: number | null): CalendarDate => {
    const parsed = { ...orderedAt(index), year };
    const date = parsed.form === "day" ? calendarDate(parsed) : weekEnd(parsed, weeks);
    if (date !== null && date >= "1500" && date < "2200") return date;
    const cause = `${quote(column.at(index))} is not a ${parsed.form} of the calendar.`;
    throw new TableError("bad-date", cause, cells.locate(index));
  };
  const yearless = all.find(({ parsed }) => parsed.year === null);
  const years = yearless && inferYears(cells, orderedAt, requireYear(yearless, all, options));
  const at = years
    ? (index: number) => dateIn(index, years.get(index) ?? null)
    : column.converted((_, index) => dateIn(index, orderedAt(index).year));
  return { at, areWeeks: weeks !== undefined, settled: { dateOrder, weeks } };
}

type Ordered = Exclude<DateCell, { form: "unordered" }>;

function samplesOf({ column, indexes, locate }: DateCells): Map<number, DateSample> {
  const parse = parseDateIn(column.heading);
  const samples = new Map<number, DateSample>();
  for (const index of indexes) {
    if (samples.has(column.codeAt(index))) continue;
    const text = column.textAt(index);
    const parsed = parse(column.at(index));
    if (!parsed) throw new TableError("bad-date", `${quote(text)} is not a date.`, locate(index));
    samples.set(column.codeAt(index), { text, parsed, ...locate(index) });
  }
  return samples;
}

function settleWeeks(
  samples: DateSample[],
  heading: string,
  options: TableOptions,
  warnings: Warnings,
): Weeks | undefined {
  const week = samples.map(({ parsed }) => parsed).find((parsed) => parsed.form === "week");
  if (!week) return undefined;
  if (options.weeks) return options.weeks;
  const iso =
    !hasWord(heading, /^(epi.*|mmwr.*|se)$/) &&
    (week.iso ||
      hasWord(heading, /^(iso.*|kw|.*woche|settimana)$/) ||
      /^year.?week$/i.test(heading));
  const message = iso
    ? 'Weeks were read as ISO weeks, each dated on its last day, a Sunday. Set "weeks" to change it.'
    : 'Weeks were read as epidemiological, each dated on its last day, a Saturday. Set "weeks" to change it.';
  warnings.add("dates-assumed", heading, message);
  return iso ? "iso" : "epidemiological";
}

function weekEnd(
  { year, week }: { year: number | null; week: number },
  weeks: Weeks | undefined,
): CalendarDate | null {
  if (year === null || year > 9000 || week < 1) return null;
  const firstDay = (of: number): CalendarDate => {
    const sunday = epiWeekStart(of, 1);
    // Both systems' first week holds 4 January, which ends an ISO week when it is a Sunday.
    return weeks === "iso" ? addDays(sunday, sunday.endsWith("01-04") ? -6 : 1) : sunday;
  };
  const end = addDays(firstDay(year), 7 * week - 1);
  return daysBetween(end, firstDay(year + 1)) > 0 ? end : null;
}

function requireYear(yearless: DateSample, all: DateSample[], options: TableOptions): number {
  const dated = all.find(({ parsed }) => parsed.year !== null);
  if (dated) {
    const cause = `${quote(yearless.text)} has no year, though ${quote(dated.text)} has one.`;
    throw new TableError("bad-date", cause, yearless);
  }
  if (options.year !== undefined) return options.year;
  const cause =
    `Dates such as ${quote(yearless.text)} have no year. ` +
    'Set the option "year" to the year of the earliest date.';
  throw new TableError("no-year", cause, { ...yearless, option: "year" });
}

/** Each row's year. It turns where a sequence steps between the end of a year and the start. */
function inferYears(
  cells: DateCells,
  orderedAt: (index: number) => Ordered,
  firstYear: number,
): Map<number, number> {
  const sequences = new Map<unknown, { start: number; month: number; turns: number }>();
  const turnsAt = new Map<number, number>();
  let fewest = 0;
  let turnedAt: number | null = null;
  for (const index of cells.indexes) {
    const parsed = orderedAt(index);
    const month = parsed.form === "day" ? parsed.month : Math.ceil((parsed.week * 12) / 53);
    const sequence = sequences.get(cells.sequenceOf(index)) ?? { start: month, month, turns: 0 };
    const turn = Math.abs(sequence.month - month) >= 10 ? Math.sign(sequence.month - month) : 0;
    if (turn !== 0) turnedAt ??= index;
    sequences.set(cells.sequenceOf(index), { ...sequence, month, turns: sequence.turns + turn });
    turnsAt.set(index, sequence.turns + turn);
    fewest = Math.min(fewest, sequence.turns + turn);
  }
  const starts = new Set([...sequences.values()].map(({ start }) => start));
  if (turnedAt !== null && starts.size > 1) {
    const cause =
      "The dates run into another year, and regions start in different months, " +
      "so their years cannot be told. Write the year in each date.";
    throw new TableError("bad-date", cause, cells.locate(turnedAt));
  }
  for (const [index, turns] of turnsAt) turnsAt.set(index, firstYear + turns - fewest);
  return turnsAt;
}
