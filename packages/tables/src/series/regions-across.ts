import { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { meaningOf } from "../headings/meaning.ts";
import { roleOf } from "../headings/roles.ts";
import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import type { Layout } from "./layout.ts";
import { contextOf, VALUE_HEADING } from "./readings.ts";

/** Whether the columns beside the dates are one series in many regions, and not many series. */
export function hasRegionsAcross(grid: Grid, layout: Layout, options: TableOptions): boolean {
  if (options.regionsAcross !== undefined) return options.regionsAcross;
  const { date, regions, values } = layout;
  if (!date || regions.length > 0 || options.region !== undefined || values.length < 3)
    return false;
  const headings = values.map(({ heading }) => heading);
  const saysNothing = (heading: string): boolean =>
    !meaningOf(heading).measure && roleOf(heading) === null;
  const areCodes = headings.filter((heading) => /^[A-Z]{2,3}$/.test(heading)).length >= 5;
  const areNames =
    contextOf(grid) !== "" && headings.every((heading) => /^\p{Lu}\D+$/u.test(heading));
  if (!headings.every(saysNothing) || !(areCodes || areNames)) return false;
  const message = `The headings (${quote(headings[0] ?? "")}, …) were taken for regions. Set "regionsAcross" to false if they are series.`;
  grid.warnings.add("region-assumed", null, message);
  return true;
}

/** The same file with a row for each date and region. Rows keep their numbers. */
export function stacked(grid: Grid, layout: Layout): { grid: Grid; layout: Layout } {
  const { date, values } = layout;
  if (!date || layout.regions.length > 0) {
    const cause = '"regionsAcross" needs a column of dates, and no column of regions.';
    throw new TableError("bad-option", cause, { option: "regionsAcross" });
  }
  checkLimit("rows", grid.rowNumbers.length * values.length);
  const stack = (
    heading: string,
    cellAt: (of: Column, index: number) => string | number,
  ): Column => {
    const column = new Column(heading);
    for (const of of values)
      for (const index of grid.rowNumbers.keys()) column.push(cellAt(of, index));
    return column;
  };
  const repeated = (column: Column): Column =>
    stack(column.heading, (_, index) => column.at(index));
  const dates = repeated(date.column);
  const regions = [stack("region", (of) => of.heading)];
  const figures = [stack(VALUE_HEADING, (of, index) => of.at(index))];
  const [groups, variables] = [layout.groups.map(repeated), layout.variables.map(repeated)];
  return {
    grid: {
      ...grid,
      columns: [dates, ...regions, ...groups, ...variables, ...figures],
      rowNumbers: values.flatMap(() => grid.rowNumbers),
    },
    layout: {
      date: { ...date, column: dates },
      values: figures,
      regions,
      groups,
      variables,
      ignored: [],
    },
  };
}
