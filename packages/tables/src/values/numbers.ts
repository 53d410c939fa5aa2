import type { Cell, Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { quote, TableError } from "../table-error.ts";
import { isMissing, isWithheld, parseNumber, type DecimalMark } from "./number-cell.ts";

/** A row's number, or NaN where it has none. */
export type NumberAt = (index: number) => number;

/** Columns that are written alike, such as all the days of a wide file. */
export interface NumberColumns {
  columns: Column[];
  /** What the heading says of them. 1.012 is no fraction if they are counts of people. */
  holds: "counts" | "fractions" | "unknown";
}

interface Evidence {
  /** How many different cells are numbers under one decimal mark only. */
  only: Record<DecimalMark, number>;
  /** A cell that is a different number under each mark, such as 1.012. */
  ambiguous: { cell: string; column: Column } | null;
  /** Whether some cell runs to four digits without a separator. */
  ungrouped: boolean;
}

function evidenceOf(columns: Column[]): Evidence {
  const evidence: Evidence = { only: { ".": 0, ",": 0 }, ambiguous: null, ungrouped: false };
  for (const column of columns) {
    for (const cell of column.distinct) {
      if (typeof cell === "number") continue;
      evidence.ungrouped ||= /^-?\d{4}/.test(cell);
      if (!/[.,]/.test(cell)) continue;
      const point = !Number.isNaN(parseNumber(cell, "."));
      const comma = !Number.isNaN(parseNumber(cell, ","));
      if (point && comma) evidence.ambiguous ??= { cell, column };
      else if (point || comma) evidence.only[point ? "." : ","]++;
    }
  }
  return evidence;
}

function provenMark({ only }: Pick<Evidence, "only">): DecimalMark | null {
  if (only["."] === only[","]) return only["."] > 0 ? "." : null;
  return only["."] > only[","] ? "." : ",";
}

function markThatGroups(cell: string): DecimalMark {
  return cell.includes(".") ? "," : ".";
}

/**
 * Settles each set's decimal mark: from its own cells, else from the other sets', else from the
 * fact that people come whole. Null means that no cell depends on it.
 */
export function settleDecimalMarks(grid: Grid, sets: NumberColumns[]): (DecimalMark | null)[] {
  const evidence = sets.map(({ columns, holds }) => ({
    ...evidenceOf(columns),
    holds,
    counts: holds === "counts",
  }));
  const proven = new Set(evidence.flatMap((own) => provenMark(own) ?? []));
  const implied = new Set(
    evidence.flatMap(({ counts, ambiguous, ungrouped }) =>
      counts && ambiguous && !ungrouped ? [markThatGroups(ambiguous.cell)] : [],
    ),
  );
  const marks = proven.size > 0 ? proven : implied;
  const fileMark = marks.size === 1 ? ([...marks][0] ?? null) : null;
  return evidence.map((own) => {
    const ownMark = provenMark(own);
    if (!own.ambiguous) return ownMark;
    const { cell, column } = own.ambiguous;
    // A spreadsheet in another locale saves 1.010 cases as 1.01, which proves nothing of 1.012.
    const mayBeMangled =
      own.counts &&
      !own.ungrouped &&
      grid.delimiter !== "," &&
      ownMark === "." &&
      cell.includes(".");
    if (mayBeMangled) throw ambiguity(grid, column, cell);
    if (ownMark) return ownMark;
    if (own.counts && !own.ungrouped && proven.size === 0) {
      const message =
        `Counts are whole, so ${quote(cell)} was read as ${parseNumber(cell, markThatGroups(cell))}. ` +
        'If it is a fraction, set "decimalMark".';
      grid.warnings.add("thousands-assumed", column.heading, message);
      return markThatGroups(cell);
    }
    const wouldSplitPeople = own.counts && fileMark !== markThatGroups(cell);
    if (fileMark && !wouldSplitPeople) return fileMark;
    const isPlainCsv = grid.delimiter === "," && cell.includes(".");
    if (isPlainCsv && (own.holds === "fractions" || (own.ungrouped && !own.counts))) return ".";
    throw ambiguity(grid, column, cell);
  });
}

function ambiguity(grid: Grid, column: Column, cell: string): TableError {
  const row = grid.rowNumbers.find((_, index) => column.at(index) === cell);
  const cause =
    `${quote(cell)} may be ${parseNumber(cell, ".")} or ${parseNumber(cell, ",")}, and the rest of ` +
    'the file does not settle which. Set the option "decimalMark" to "." or ",".';
  return new TableError("ambiguous-numbers", cause, {
    row,
    column: column.heading,
    option: "decimalMark",
  });
}

/** Refuses a cell that is neither a number nor a mark of a missing one, once its row is read. */
export function numbersOf(grid: Grid, column: Column, mark: DecimalMark | null): NumberAt {
  const convert = (cell: Cell, index: number): number => {
    const number = parseNumber(cell, mark ?? ".");
    if (!Number.isNaN(number) || isMissing(cell)) return number;
    const row = grid.rowNumbers[index] ?? 0;
    if (isWithheld(cell)) {
      const message = "Values that are withheld or in error were left as gaps.";
      const instance = { rows: [row], detail: `the first ${quote(cell)}` };
      grid.warnings.add("withheld-values", column.heading, message, instance);
      return NaN;
    }
    const under = mark && /^[\d.,]+$/.test(String(cell)) ? ` with the decimal mark "${mark}"` : "";
    throw new TableError("bad-number", `${quote(cell)} is not a number${under}.`, {
      row,
      column: column.heading,
    });
  };
  return column.converted(convert);
}
