import { fold } from "../headings/words.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { cleanCell, type Cell, type Column } from "./column.ts";

/** The column that an option names. */
export function columnHeaded(
  columns: Column[],
  heading: string,
  option: keyof TableOptions,
): Column {
  const column =
    columns.find((one) => one.heading === heading) ??
    columns.find((one) => fold(one.heading) === fold(heading));
  if (column) return column;
  const headings = columns.slice(0, 40).map((one) => quote(one.heading));
  const cause = `"${option}" names ${quote(heading)}, but the columns are ${headings.join(", ")}.`;
  throw new TableError("bad-option", cause, { option });
}

export function rowFilter(
  columns: Column[],
  where: TableOptions["where"] = [],
): (cells: Cell[]) => boolean {
  const conditions = where.map(({ column, values }) => ({
    at: columns.indexOf(columnHeaded(columns, column, "where")),
    wanted: new Set(values.map(fold)),
  }));
  return (cells) =>
    conditions.every(({ at, wanted }) => wanted.has(fold(String(cleanCell(cells[at] ?? "")))));
}
