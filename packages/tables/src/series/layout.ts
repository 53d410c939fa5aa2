import type { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { columnHeaded } from "../cells/look-up.ts";
import { meaningOf } from "../headings/meaning.ts";
import { areaRank, roleOf, type Role } from "../headings/roles.ts";
import { SERIES_KINDS } from "@cenario/model/observations";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { looksLikeDate } from "../values/date-cell.ts";
import { looksLikeNumber } from "../values/number-cell.ts";
import { correctionFor, isEmpty, mostCellsAre } from "./columns.ts";
import { findDateColumn, type DateColumn } from "./date-column.ts";

/** What each column of a file is for. */
export interface Layout {
  /** Null in a wide file, whose `values` are each headed by a date. */
  date: DateColumn | null;
  values: Column[];
  /** From the widest area to the smallest. */
  regions: Column[];
  groups: Column[];
  /** Columns whose cells say which series a row belongs to. */
  variables: Column[];
  kind?: Column;
  population?: Column;
  /** Columns of figures that are taken for no series. */
  ignored: Column[];
}

export function findLayout(grid: Grid, options: TableOptions): Layout {
  const dated = grid.columns.filter(({ heading }) => looksLikeDate(heading));
  const isWide = dated.length >= 2 && options.dateColumn === undefined;
  const date = isWide ? null : findDateColumn(grid, options);
  const named = (option: "regionColumns" | "groupColumns"): Column[] | undefined =>
    options[option]?.map((heading) => columnHeaded(grid.columns, heading, option));
  const [namedRegions, namedGroups] = [named("regionColumns"), named("groupColumns")];
  const taken = new Set([
    ...(isWide ? dated : []),
    ...(namedRegions ?? []),
    ...(namedGroups ?? []),
  ]);
  const free = grid.columns.filter((one) => !taken.has(one) && one.heading !== date?.heading);
  const usable = free.filter((one) => !correctionFor(one.heading, options)?.ignore);
  const withRole = (role: Role | null): Column[] =>
    usable.filter((one) => roleOf(one.heading) === role && !isEmpty(one));

  const values = isWide ? dated : usable.filter((one) => isSeries(one, grid, options));
  if (values.length === 0) {
    const cause = "No column holds figures. The file needs a column of counts beside its dates.";
    throw new TableError("no-series", cause, { row: grid.headerRow });
  }
  const isLabel = (one: Column): boolean => !values.includes(one) && holdsLabels(one);
  const labels = withRole(null).filter(isLabel);
  // "NA" is Namibia, so a column of nothing else is not empty.
  const places = usable.filter(
    (one) =>
      roleOf(one.heading) === "region" && !values.includes(one) && one.distinct.some(Boolean),
  );
  const stacked = isWide || values.some(({ heading }) => !meaningOf(heading).measure);
  const variables = stacked
    ? [...withRole("variable").filter(isLabel), ...labels.filter(namesMeasures)]
    : [];
  // With a row for each date, there is one region, whatever other text the rows hold.
  const datesRepeat = !date || date.column.distinct.length < 0.8 * grid.rowNumbers.length;
  const unexplained = datesRepeat ? labels.filter((one) => !variables.includes(one)) : [];
  return {
    date,
    values,
    regions: namedRegions ?? regionColumns(places, unexplained, grid, options),
    groups: namedGroups ?? withRole("group").filter((one) => !values.includes(one)),
    variables,
    kind: withRole("kind").find(holdsKinds),
    population: withRole("population").find((one) => !values.includes(one)),
    ignored: free.filter(
      (one) => !values.includes(one) && holdsNumbers(one) && !places.includes(one),
    ),
  };
}

function holdsNumbers(column: Column): boolean {
  return mostCellsAre(column, looksLikeNumber);
}

function holdsLabels(column: Column): boolean {
  const isFlag = (cell: unknown): boolean => /^(true|false|yes|no|sim|não)$/i.test(String(cell));
  return mostCellsAre(
    column,
    (cell) => !looksLikeNumber(cell) && !looksLikeDate(cell) && !isFlag(cell),
  );
}

function holdsKinds(column: Column): boolean {
  return mostCellsAre(column, (cell) =>
    SERIES_KINDS.some((kind) => kind === `${cell}`.toLowerCase()),
  );
}

function namesMeasures(column: Column): boolean {
  return (
    column.distinct.length <= 30 && mostCellsAre(column, (cell) => meaningOf(`${cell}`).measure)
  );
}

function isSeries(column: Column, grid: Grid, options: TableOptions): boolean {
  const correction = correctionFor(column.heading, options);
  if (correction?.ignore === false || correction?.kind || correction?.measure) return true;
  const role = roleOf(column.heading);
  if (options.otherColumns === "ignore" && !correction && role !== "value") return false;
  if (role !== null && role !== "value") return false;
  if (!column.headed) {
    const message = 'It has no heading, so it was not read. Give it a "kind" to read it.';
    if (holdsNumbers(column)) grid.warnings.add("column-skipped", column.heading, message);
    return false;
  }
  if (!column.distinct.some(looksLikeNumber) && !mostCellsAre(column, startsAsFigure)) return false;
  // Counts are read even if some cells are no numbers, so that those are refused with their rows.
  const isExpected = role === "value" || meaningOf(column.heading).counts;
  if (isExpected || mostCellsAre(column, looksLikeNumber, 0.75)) return true;
  const message = 'It mixes figures with text, so it was not read. Give it a "kind" to read it.';
  grid.warnings.add("column-skipped", column.heading, message);
  return false;
}

function startsAsFigure(cell: unknown): boolean {
  return /^\W?\d/.test(String(cell)) && !looksLikeDate(String(cell));
}

function regionColumns(
  places: Column[],
  labels: Column[],
  grid: Grid,
  options: TableOptions,
): Column[] {
  const rank = ({ heading }: Column): number => areaRank(heading) ?? 0;
  if (places.length > 0) return places.sort((a, b) => rank(a) - rank(b));
  // Names of regions fill their column and, unlike remarks, are short.
  const guess = labels.find(({ distinct }) =>
    distinct.every((cell) => cell !== "" && String(cell).length <= 60),
  );
  if (!guess || options.region !== undefined) return [];
  const message = `It was taken for the region (${quote(guess.at(0))}, …). Set "regionColumns" to change it.`;
  grid.warnings.add("region-assumed", guess.heading, message);
  return [guess];
}
