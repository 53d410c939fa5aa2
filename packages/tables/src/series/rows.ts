import type { Grid } from "../cells/grid.ts";
import { isTotalLabel, squash } from "../headings/words.ts";
import { quote } from "../table-error.ts";
import { parseDateIn } from "../values/dates.ts";
import { isMissing, looksLikeNumber } from "../values/number-cell.ts";
import { combinationsOf } from "./columns.ts";
import type { Layout } from "./layout.ts";

/** The indexes of the rows to read: all but totals over time, notes and superseded figures. */
export function selectRows(grid: Grid, layout: Layout): number[] {
  const dated = withoutUndated(grid, layout, [...grid.rowNumbers.keys()]);
  const indexes = latestEditions(grid, layout, dated);
  reportCarriedForward(grid, indexes);
  return indexes;
}

/** A hub's target data lists every edition of each figure, dated in `as_of`. */
function latestEditions(grid: Grid, layout: Layout, indexes: number[]): number[] {
  const asOf = grid.columns.find(({ heading }) => squash(heading) === "asof");
  const { date, regions, groups, variables } = layout;
  if (!asOf || !date || date.column === asOf) return indexes;
  if (!asOf.distinct.every((cell) => /^\d{4}-\d{2}-\d{2}/.test(String(cell)))) return indexes;
  const figureOf = combinationsOf([date.column, ...regions, ...groups, ...variables]);
  const latest = new Map<string, string>();
  for (const index of indexes) {
    const [figure, edition] = [figureOf(index), asOf.textAt(index)];
    if (edition > (latest.get(figure) ?? "")) latest.set(figure, edition);
  }
  const kept = indexes.filter((index) => asOf.textAt(index) === latest.get(figureOf(index)));
  if (kept.length < indexes.length) {
    const message = 'Only the latest edition of each figure was read. Set "where" for another.';
    grid.warnings.add("rows-skipped", asOf.heading, message);
  }
  return kept;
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
