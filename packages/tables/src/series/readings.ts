import { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { meaningOf } from "../headings/meaning.ts";
import { roleOf } from "../headings/roles.ts";
import type { TableOptions } from "../options.ts";
import { readDates, type Dates } from "../values/dates.ts";
import type { DecimalMark } from "../values/number-cell.ts";
import { numbersOf, settleDecimalMarks, type NumberColumns } from "../values/numbers.ts";
import type { Layout } from "./layout.ts";
import type { Place } from "./places.ts";
import type { Point } from "./points.ts";

/** Gives the points of a column, or of all the dated columns of a wide file. */
export interface Reading {
  heading: string;
  pointsOf(indexes: number[]): Point[];
}

export interface Readings {
  readings: Reading[];
  dates: Dates;
  /** If the file has one throughout, and some cell depends on it. */
  decimalMark?: DecimalMark;
}

/** What the series of a wide file is headed, since the file gives it no heading. */
export const VALUE_HEADING = "value";

export function readingsOf(
  grid: Grid,
  layout: Layout,
  places: Place[],
  options: TableOptions,
): Readings {
  const { date, values } = layout;
  const sets = date
    ? values.map((column) => ({
        columns: [column],
        holds: figuresIn(column.heading, grid, layout),
      }))
    : [{ columns: values, holds: figuresIn(VALUE_HEADING, grid, layout) }];
  const fixed = options.decimalMark;
  const marks = fixed ? sets.map(() => fixed) : settleDecimalMarks(grid, sets);
  const used = new Set(marks.filter((mark) => mark !== null));
  const decimalMark = used.size === 1 ? [...used][0] : undefined;
  const rowOf = (index: number): number => grid.rowNumbers[index] ?? 0;

  if (!date) {
    const dates = headingDates(grid, values, options);
    const days = values.map((column, at) => ({
      date: dates.at(at),
      numberAt: numbersOf(grid, column, marks[0] ?? null),
    }));
    const pointsOf = (indexes: number[]): Point[] =>
      indexes.flatMap((index) =>
        days.map((day) => ({ date: day.date, value: day.numberAt(index), row: rowOf(index) })),
      );
    return { readings: [{ heading: VALUE_HEADING, pointsOf }], dates, decimalMark };
  }
  const dates = columnDates(grid, date.column, places, options);
  const readings = values.map((column, at): Reading => {
    const numberAt = numbersOf(grid, column, marks[at] ?? null);
    return {
      heading: column.heading,
      pointsOf: (indexes) =>
        indexes.map((index) => ({
          date: dates.at(index),
          value: numberAt(index),
          row: rowOf(index),
        })),
    };
  });
  return { readings, dates, decimalMark };
}

/** What a file says of a column headed only "value": in its title, or else in its name. */
export function contextOf({ title, sheet, fileName }: Grid): string {
  const texts = [title, sheet ?? "", fileName.replace(/(\.\w{2,4})+$/, "")];
  // "Cases and deaths" says nothing of one column.
  const isPlain = (text: string): boolean =>
    new Set(text.split(/[^\p{L}]+/u).flatMap((word) => meaningOf(word).measure ?? [])).size === 1;
  return texts.find(isPlain) ?? "";
}

function figuresIn(
  heading: string,
  grid: Grid,
  { variables, kind }: Layout,
): NumberColumns["holds"] {
  // A file that states its kinds is one of ours, which never separate thousands.
  if (kind && grid.delimiter === ",") return "fractions";
  const labels = variables.flatMap(({ distinct }) => distinct.map(String));
  const standIns = labels.length > 0 ? labels : [contextOf(grid)];
  const meanings = (roleOf(heading) === "value" ? standIns : [heading]).map(meaningOf);
  if (meanings.every(({ counts }) => counts)) return "counts";
  return meanings.every(({ kind }) => kind === "index") ? "fractions" : "unknown";
}

function headingDates(grid: Grid, columns: Column[], options: TableOptions): Dates {
  const column = new Column("header");
  for (const { heading } of columns) column.push(heading);
  const cells = {
    column,
    indexes: [...columns.keys()],
    locate: (at: number) => ({ row: grid.headerRow, column: column.textAt(at) }),
    sequenceOf: () => null,
  };
  return readDates(cells, options, grid.warnings);
}

function columnDates(grid: Grid, column: Column, places: Place[], options: TableOptions): Dates {
  const placeOf = new Uint32Array(grid.rowNumbers.length);
  places.forEach(({ indexes }, at) => indexes.forEach((index) => (placeOf[index] = at)));
  const cells = {
    column,
    indexes: places.flatMap(({ indexes }) => indexes),
    locate: (index: number) => ({ row: grid.rowNumbers[index], column: column.heading }),
    sequenceOf: (index: number) => placeOf[index],
  };
  return readDates(cells, options, grid.warnings);
}
