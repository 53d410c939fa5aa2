import type { Grid } from "../cells/grid.ts";
import { fold, isTotalLabel, squash } from "../headings/words.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { parseDateIn } from "../values/dates.ts";
import { isMissing, looksLikeNumber } from "../values/number-cell.ts";
import { columnHeaded } from "./columns.ts";
import type { Layout } from "./layout.ts";

/** The indexes of the rows to read: those that `where` keeps, less totals and notes. */
export function selectRows(grid: Grid, layout: Layout, options: TableOptions): number[] {
  let indexes = [...grid.rowNumbers.keys()];
  for (const { column: heading, values } of options.where ?? []) {
    const wanted = new Set(values.map(fold));
    const column = columnHeaded(grid, heading, "where");
    indexes = indexes.filter(column.converted((cell) => wanted.has(fold(String(cell)))));
    if (indexes.length > 0) continue;
    const cause = `No row has ${values.map(quote).join(" or ")}, which "where" asks for.`;
    throw new TableError("bad-option", cause, { column: heading, option: "where" });
  }
  indexes = withoutUndated(grid, layout, indexes);
  reportCarriedForward(grid, indexes);
  return indexes;
}

function withoutUndated(grid: Grid, { date, values }: Layout, indexes: number[]): number[] {
  if (!date) return indexes;
  const { column } = date;
  const parse = parseDateIn(column.heading);
  const isDated = column.converted((cell) => parse(cell) !== null);
  return indexes.filter((index) => {
    if (isDated(index)) return true;
    const text = column.textAt(index);
    const hasFigures = values.some((one) => looksLikeNumber(one.at(index)));
    // Kept, so that reading its date refuses it.
    if (hasFigures && !isMissing(text) && !isTotalLabel(text)) return true;
    const instance = { rows: [grid.rowNumbers[index] ?? 0], detail: text && quote(text) };
    grid.warnings.add("rows-skipped", column.heading, "Rows with no date were skipped.", instance);
    return false;
  });
}

function reportCarriedForward(grid: Grid, indexes: number[]): void {
  const flag = grid.columns.find(({ heading }) => squash(heading) === "isrepeated");
  if (!flag) return;
  const message =
    'Rows repeat an earlier report, and were kept. To leave them as gaps, set "where" to keep only False.';
  for (const index of indexes.filter(flag.converted((cell) => /^(true|1)$/i.test(`${cell}`)))) {
    const rows = [grid.rowNumbers[index] ?? 0];
    grid.warnings.add("carried-forward", flag.heading, message, { rows });
  }
}
