import { addDays, type CalendarDate } from "@cenario/model/calendar";
import type { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { hasWord } from "../headings/words.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { readDates } from "../values/dates.ts";
import { isMissing, parseNumber } from "../values/number-cell.ts";
import { numbersOf, settleDecimalMarks, type NumberAt } from "../values/numbers.ts";
import type { ProjectionColumns } from "./columns.ts";
import { SUMMARIES, type Summary } from "./projection.ts";

export type Statistic = { type: Summary; id: "" } | { type: "quantile" | "sample"; id: string };

export interface Figure extends Pick<Statistic, "type" | "id"> {
  value: number;
}

export type DateAt = (index: number) => CalendarDate;

/** The rows of a kind that we read. Bins and categories (`pmf`, `cdf`) are skipped. */
export function readableRows(grid: Grid, { type, date, horizon }: ProjectionColumns): number[] {
  const when = date ?? horizon;
  return [...grid.rowNumbers.keys()].filter((index) => {
    const text = type?.textAt(index).toLowerCase() ?? "point";
    const rows = [grid.rowNumbers[index] ?? 0];
    if (!/^(quantile|sample|mean|median|point|pmf|cdf)$/.test(text)) {
      const cause = `${quote(text)} is not quantile, sample, mean, median, pmf or cdf.`;
      throw new TableError("bad-row", cause, { row: rows[0], column: type?.heading });
    }
    const isBinned = text === "pmf" || text === "cdf";
    if (!isBinned && !(when && isMissing(when.at(index)))) return true;
    const message = isBinned
      ? "Rows of the types pmf and cdf were skipped."
      : "Rows with no date, such as a season's peak, were skipped.";
    grid.warnings.add("rows-skipped", null, message, { rows });
    return false;
  });
}

/** A row's figures: one in a hub's file, and one for each statistic in our tidy export. */
export function figuresReader(
  grid: Grid,
  columns: ProjectionColumns,
  options: TableOptions,
): (index: number) => Figure[] {
  const numeric = [columns.value, ...columns.statistics];
  const mark =
    options.decimalMark ?? settleDecimalMarks(grid, [{ columns: numeric, holds: "fractions" }])[0];
  const readers = numeric.map((column): [(index: number) => Statistic, NumberAt] => [
    column === columns.value
      ? (index) => statisticOfRow(index, grid, columns)
      : () => statisticOfHeading(column),
    numbersOf(grid, column, mark ?? null),
  ]);
  return (index) =>
    readers
      .map(([statisticAt, numberAt]) => ({ ...statisticAt(index), value: numberAt(index) }))
      .filter(({ value }) => !Number.isNaN(value));
}

function statisticOfHeading({ heading }: Column): Statistic {
  const type = SUMMARIES.find((summary) => summary === heading.toLowerCase());
  return type ? { type, id: "" } : { type: "quantile", id: String(Number(heading.slice(1))) };
}

function statisticOfRow(
  index: number,
  grid: Grid,
  { type, typeId, sampleIds }: ProjectionColumns,
): Statistic {
  const text = type?.textAt(index).toLowerCase();
  if (text === "mean" || text === "median") return { type: text, id: "" };
  if (!typeId || (text !== "sample" && text !== "quantile")) return { type: "central", id: "" };
  const where = { row: grid.rowNumbers[index], column: typeId.heading };
  if (text === "sample") {
    const parts = [typeId, ...sampleIds].map((column) => column.textAt(index));
    const id = parts.filter((part) => !isMissing(part)).join("-");
    if (id === "") throw new TableError("bad-row", "The sample has no id.", where);
    return { type: text, id };
  }
  const level = parseNumber(typeId.textAt(index).replace(",", "."), ".");
  // R writes 0.15 as 0.15000000000000002 when it builds the levels by adding.
  if (level >= 0 && level <= 1) return { type: text, id: String(Number(level.toFixed(12))) };
  throw new TableError(
    "bad-number",
    `${quote(typeId.at(index))} is not a level from 0 to 1.`,
    where,
  );
}

export function dateReaders(
  grid: Grid,
  columns: ProjectionColumns,
  indexes: number[],
  options: TableOptions,
): { dateAt: DateAt; referenceAt: DateAt | null } {
  const read = (
    column: Column,
    rows: number[],
    dateOrder = options.dateOrder,
  ): ReturnType<typeof readDates> => {
    const locate = (index: number): { row?: number; column: string } => ({
      row: grid.rowNumbers[index],
      column: column.heading,
    });
    return readDates(
      { column, indexes: rows, locate, sequenceOf: () => null },
      { ...options, dateOrder },
      grid.warnings,
    );
  };
  const { date, referenceDate } = columns;
  const dates = date && read(date, indexes);
  const referenced = indexes.filter((index) => !date || !isMissing(referenceDate?.at(index) ?? ""));
  // A file has one reference date as a rule, which alone cannot show the order of day and month.
  const references = referenceDate && read(referenceDate, referenced, dates?.settled.dateOrder);
  const referenceAt = references?.at ?? null;
  return { dateAt: dates?.at ?? datesFromHorizons(grid, columns, referenceAt), referenceAt };
}

function datesFromHorizons(
  grid: Grid,
  { horizon, target }: ProjectionColumns,
  referenceAt: DateAt | null,
): DateAt {
  const advice = 'Add a column "target_end_date".';
  if (!horizon || !target || !referenceAt) {
    throw new TableError("no-dates", `The projections have no dates. ${advice}`, {
      row: grid.headerRow,
    });
  }
  const message =
    "Each date was taken as the reference date plus the horizon, in the target's weeks or days.";
  grid.warnings.add("dates-assumed", horizon.heading, message);
  const daysPerStep = target.converted((cell, index) => {
    if (hasWord(String(cell), /^(wk|week|weekly)$/)) return 7;
    if (hasWord(String(cell), /^(day|daily)$/)) return 1;
    const cause = `${quote(cell)} does not say whether its horizons are weeks or days. ${advice}`;
    throw new TableError("ambiguous-dates", cause, {
      row: grid.rowNumbers[index],
      column: target.heading,
    });
  });
  return (index) => {
    const steps = horizon.textAt(index);
    if (/^-?\d{1,4}$/.test(steps))
      return addDays(referenceAt(index), Number(steps) * daysPerStep(index));
    const where = { row: grid.rowNumbers[index], column: horizon.heading };
    throw new TableError("bad-number", `${quote(steps)} is not a whole number of steps.`, where);
  };
}
