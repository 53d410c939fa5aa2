import { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { columnHeaded } from "../cells/look-up.ts";
import { roleOf, type Role } from "../headings/roles.ts";
import { squash } from "../headings/words.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { looksLikeDate, parseBareDate } from "../values/date-cell.ts";
import { parseDateIn } from "../values/dates.ts";
import { mostCellsAre } from "./columns.ts";

export interface DateColumn {
  column: Column;
  /** The file's column that `dateColumn` would name to get this one, if there is one. */
  heading?: string;
}

const PLAIN_DATE = /^(date|data|fecha|datum|day|dia|giorno|tag)$/;
/** Dates of the file's edition, and not of its rows. */
const EDITION = /updat|atualiz|actualiz|aggiorn|stand|asof|lastavailable|extra[ct]|publi/;
const REPORT_OR_END = /report|melde|notific|end|fim|fin/;

export function findDateColumn(grid: Grid, options: TableOptions): DateColumn {
  if (options.dateColumn !== undefined) {
    return withYear(grid, columnHeaded(grid.columns, options.dateColumn, "dateColumn"));
  }
  const withRole = (role: Role): Column | undefined =>
    grid.columns.find(({ heading }) => roleOf(heading) === role);
  const [best, ...others] = grid.columns
    .filter(holdsDates)
    .sort((a, b) => preference(b) - preference(a));
  if (best) {
    if (others.length > 0 && !PLAIN_DATE.test(squash(best.heading))) {
      const rivals = others.map(({ heading }) => quote(heading)).join(", ");
      const message = `Dates were taken from here and not from ${rivals}. Set "dateColumn" to change it.`;
      grid.warnings.add("dates-assumed", best.heading, message);
    }
    return withYear(grid, best);
  }
  const [year, month, day] = [withRole("year"), withRole("month"), withRole("day")];
  if (year && month && day) return { column: joined(grid, [year, month, day]) };
  const week = withRole("week");
  const named = week && mostCellsAre(week, parseDateIn(week.heading)) ? week : withRole("date");
  if (named) return withYear(grid, named);
  if (month) {
    const cause = "Figures by month are not read. The file needs a column of days or weeks.";
    throw new TableError("no-dates", cause, { row: grid.headerRow, column: month.heading });
  }
  const headings = grid.columns.slice(0, 12).map(({ heading }) => quote(heading));
  const cause = `No column holds dates, and the headings (${headings.join(", ")}) are not dates.`;
  throw new TableError("no-dates", cause, { row: grid.headerRow, option: "dateColumn" });
}

function holdsDates(column: Column): boolean {
  const role = roleOf(column.heading);
  if (role === "group") return false;
  const mayBeBare = role === "date" || role === "day" || role === "week";
  return mostCellsAre(column, (cell) => looksLikeDate(cell) || (mayBeBare && parseBareDate(cell)));
}

function preference({ heading }: Column): number {
  const text = squash(heading);
  if (PLAIN_DATE.test(text)) return 5;
  if (EDITION.test(text)) return 0;
  if (roleOf(heading) !== "date" && !/day|dia/.test(text)) return REPORT_OR_END.test(text) ? 2 : 1;
  return REPORT_OR_END.test(text) ? 4 : 3;
}

/** Joins a column of week numbers to the column of their years, if there is one. */
function withYear(grid: Grid, column: Column): DateColumn {
  const { heading } = column;
  const year = grid.columns.find((other) => roleOf(other.heading) === "year");
  const bare =
    roleOf(heading) === "week" && mostCellsAre(column, (cell) => /^\d\d?$/.test(`${cell}`));
  return { column: year && bare ? joined(grid, [year, column]) : column, heading };
}

function joined(grid: Grid, parts: Column[]): Column {
  const column = new Column(parts.map(({ heading }) => heading).join(" + "));
  for (const index of grid.rowNumbers.keys()) {
    const cells = parts.map((part) => part.textAt(index));
    column.push(cells.includes("") ? "" : cells.join("-"));
  }
  return column;
}
