import { isKnownHeading } from "../headings/roles.ts";
import { dateOfSerial, looksLikeDate } from "../values/date-cell.ts";
import { looksLikeNumber } from "../values/number-cell.ts";
import { Column, type Cell } from "./column.ts";

/** Which of a file's first rows is its header, or -1. Titles and notes may stand above it. */
export function findHeader(rows: Cell[][]): number {
  const widths = rows.map((cells) => filled(cells).length).filter((width) => width > 1);
  const usualWidth = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  let best = { at: -1, score: 0 };
  let dataRows = 0;
  for (const [at, cells] of rows.entries()) {
    const score = headerScore(cells);
    const isWide = filled(cells).length >= Math.max(2, usualWidth / 2);
    if (isWide && score > best.score) best = { at, score };
    if (isWide && score === 0 && best.score > 2 && ++dataRows === 3) break;
  }
  return best.at;
}

function filled(cells: Cell[]): Cell[] {
  return cells.filter((cell) => cell !== "");
}

function headerScore(row: Cell[]): number {
  const cells = filled(withSerialsAsDates(row));
  const dates = cells.filter(looksLikeDate).length;
  const words = cells.filter((cell) => !looksLikeDate(cell)).map(String);
  if (words.some(looksLikeNumber) || dates === 1) return 0;
  return 1 + dates + new Set(words.filter(isKnownHeading)).size + words.length / 1000;
}

/** Marks a run of spreadsheet serials, a day or a week apart, as the dates that they are. */
function withSerialsAsDates(row: Cell[]): Cell[] {
  const isSerial = (cell: Cell): boolean => /^[2-5]\d{4}(\.0+)?$/.test(String(cell));
  const serials = row.filter(isSerial).map(Number);
  const step = (serials[1] ?? 0) - (serials[0] ?? 0);
  const isRun =
    serials.length >= 3 &&
    [1, 7].includes(Math.abs(step)) &&
    serials.every((serial, at) => serial === (serials[0] ?? 0) + at * step);
  if (!isRun) return row;
  return row.map((cell) => (isSerial(cell) ? dateOfSerial(Number(cell)) : cell));
}

/** Where headings repeat, as under a row of "Cases" and "Deaths", the row above tells them apart. */
export function headingsOf(header: Cell[], above: Cell[]): string[] {
  const headings = withSerialsAsDates(header).map(String);
  const names = headings.filter((heading) => heading !== "" && !looksLikeDate(heading));
  const repeats = new Set(names).size < names.length;
  if (!repeats || filled(above).length < 2) return headings;
  let group = "";
  return headings.map((heading, at) => {
    group = String(above[at] ?? "") || group;
    return heading === "" ? String(above[at] ?? "") : `${group} ${heading}`.trim();
  });
}

export function columnsFor(headings: string[]): Column[] {
  const taken = new Set<string>();
  return headings.map((heading, at) => {
    if (heading === "") return new Column(`(column ${at + 1})`, false);
    const repeats = taken.has(heading) && !looksLikeDate(heading);
    taken.add(heading);
    return new Column(repeats ? `${heading} (column ${at + 1})` : heading);
  });
}
