import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { looksLikeDate } from "../values/date-cell.ts";
import { Warnings } from "../warnings.ts";
import { cleanCell, type Column, type Cell, type RowSink } from "./column.ts";
import { columnsFor, findHeader, headingsOf } from "./header.ts";
import { rowFilter } from "./look-up.ts";

/** The cells under a file's header. */
export interface Cells {
  columns: Column[];
  /** For each row's index, its number in the file. */
  rowNumbers: number[];
  headerRow: number;
  /** The text above the header. */
  title: string;
  warnings: Warnings;
}

export interface GridRules {
  /** Whether a row with no figure and no date is data. Otherwise it is a note, and is skipped. */
  textRows: boolean;
  /** Whether rows are written out in full, so that a short one may have been cut. */
  fullRows: boolean;
  /** Applied as rows arrive, so that what it leaves out takes no memory. */
  where: TableOptions["where"];
}

const ROWS_SEARCHED_FOR_HEADER = 60;
const TITLE_LENGTH = 500;

/** Finds the header among the first rows that it is given, and gathers the rest into columns. */
export class GridBuilder {
  readonly #rules: GridRules;
  readonly #firstRows: { cells: Cell[]; row: number }[] = [];
  readonly #shortRows: number[] = [];
  #grid: Cells | null = null;
  #isWanted: (cells: Cell[]) => boolean = () => true;
  #rowsSeen = 0;
  #cellsSeen = 0;
  #lastHeaded = 0;
  #distinctCells = 0;
  #distinctCharacters = 0;

  constructor(rules: GridRules) {
    this.#rules = rules;
  }

  readonly add: RowSink = (cells, row) => {
    checkLimit("rows", ++this.#rowsSeen, row);
    checkLimit("columns", cells.length, row);
    this.#cellsSeen += Math.max(cells.length, this.#grid?.columns.length ?? 0);
    checkLimit("cells", this.#cellsSeen, row);
    if (cells.every((cell) => cell === "")) return;
    for (const cell of cells)
      if (typeof cell === "string") checkLimit("cellLength", cell.length, row);
    if (this.#grid) return this.#addData(this.#grid, cells, row);
    this.#firstRows.push({ cells, row });
    if (this.#firstRows.length === ROWS_SEARCHED_FOR_HEADER) this.#start();
  };

  finish(): Cells {
    const grid = this.#grid ?? this.#start();
    if (grid.rowNumbers.length === 0 && this.#rules.where?.length) {
      throw new TableError("bad-option", 'No row has the values that "where" asks for.', {
        option: "where",
      });
    }
    if (grid.rowNumbers.length === 0) {
      throw new TableError("no-series", "The header has no data under it.", {
        row: grid.headerRow,
      });
    }
    this.#reportShortRows(grid);
    for (const column of grid.columns) column.seal();
    const inUse = (column: Column): boolean =>
      column.headed || column.distinct.some((cell) => cell !== "");
    return { ...grid, columns: grid.columns.filter(inUse) };
  }

  #start(): Cells {
    const rows = this.#firstRows.map(({ cells }) => cells.map(cleanCell));
    if (rows.length === 0) throw new TableError("no-header", "The file is empty.");
    const at = findHeader(rows);
    if (at < 0) {
      const cause =
        "No header was found. The file needs a row that names its columns, " +
        "separated by commas, semicolons or tabs.";
      throw new TableError("no-header", cause);
    }
    const headings = headingsOf(rows[at] ?? [], rows[at - 1] ?? []);
    this.#lastHeaded = headings.findLastIndex((heading) => heading !== "");
    const grid: Cells = {
      columns: columnsFor(headings),
      rowNumbers: [],
      headerRow: this.#firstRows[at]?.row ?? 1,
      title: rows.slice(0, at).flat().join(" ").trim().slice(0, TITLE_LENGTH),
      warnings: new Warnings(),
    };
    this.#grid = grid;
    this.#isWanted = rowFilter(grid.columns, this.#rules.where);
    for (const { cells, row } of this.#firstRows.slice(at + 1)) this.#addData(grid, cells, row);
    return grid;
  }

  #addData({ columns, rowNumbers, warnings }: Cells, cells: Cell[], row: number): void {
    if (this.#isNote(cells, columns)) {
      const text = cells.map(cleanCell).find((cell) => cell !== "");
      if (text === undefined) return;
      const instance = { rows: [row], detail: quote(text) };
      return warnings.add("rows-skipped", null, "Rows that hold no data were skipped.", instance);
    }
    this.#checkWidth(cells, columns.length, row);
    if (!this.#isWanted(cells)) return;
    rowNumbers.push(row);
    columns.forEach((column, at) => {
      const cell = cells[at] ?? "";
      if (!column.push(cell)) return;
      checkLimit("distinctCells", ++this.#distinctCells, row);
      checkLimit("distinctCharacters", (this.#distinctCharacters += String(cell).length), row);
    });
  }

  #isNote(cells: Cell[], columns: Column[]): boolean {
    if (/^#( |$)/.test(String(cells[0]))) return true;
    const repeatsHeader = ({ headed, heading }: Column, at: number): boolean =>
      !headed || cleanCell(cells[at] ?? "") === heading;
    if (columns.every(repeatsHeader)) return true;
    const filled = cells.filter((cell) => cell !== "");
    if (this.#rules.textRows) return false;
    if (filled.length > 1 && filled.some((cell) => /^\W*\d/.test(String(cell)))) return false;
    return !filled.map(cleanCell).some(looksLikeDate);
  }

  #checkWidth(cells: Cell[], width: number, row: number): void {
    if (!this.#rules.fullRows) return;
    if (cells.length <= this.#lastHeaded) this.#shortRows.push(row);
    if (cells.length <= width || cells.slice(width).every((cell) => cleanCell(cell) === "")) return;
    const cause =
      `The row has ${cells.length} cells, but the header has ${width}. ` +
      "A cell that contains the separator must be in quotation marks.";
    throw new TableError("bad-row", cause, { row });
  }

  #reportShortRows({ rowNumbers, warnings }: Cells): void {
    const last = rowNumbers.at(-1);
    if (this.#shortRows[0] === last) {
      const cause = "The last row has fewer cells than the others, so the file seems cut short.";
      throw new TableError("bad-row", cause, { row: last });
    }
    const message = "Rows have fewer cells than the header; their last columns are read as empty.";
    for (const row of this.#shortRows) warnings.add("short-rows", null, message, { rows: [row] });
  }
}
