import type { ReadOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { quote, TableError } from "../table-error.ts";
import type { Mapping } from "../table.ts";
import { allBytes, contentOf, firstBytes, startsWith } from "./bytes.ts";
import { readDelimited } from "./delimited.ts";
import { decoded, EncodingError, markedEncoding } from "./encoding.ts";
import { GridBuilder, type Cells } from "./grid-builder.ts";
import { openWorkbook } from "./workbook.ts";

/** A file's cells, whatever its format. */
export interface Grid extends Cells {
  fileName: string;
  format: "csv" | "xlsx";
  encoding?: string;
  delimiter: string | null;
  sheet?: string;
  sheets: string[];
}

interface Reading {
  source: Source;
  options: ReadOptions;
  textRows: boolean;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLE = [0xd0, 0xcf, 0x11, 0xe0];

export async function readGrid(
  source: Source,
  options: ReadOptions,
  { textRows = false } = {},
): Promise<Grid> {
  const reading = { source, options, textRows };
  const head = await firstBytes(contentOf(source, { signal: options.signal }), 400);
  if (startsWith(head, OLE)) {
    const cause = "The file is an old .xls workbook, or has a password. Save it as xlsx or CSV.";
    throw new TableError("unreadable", cause);
  }
  if (startsWith(head, ZIP)) return readSheet(reading);
  const encoding = options.encoding ?? markedEncoding(head);
  return encoding ? readText(reading, encoding) : readUnmarkedText(reading);
}

export function describeGrid(grid: Grid): Omit<Mapping, "layout" | "headings" | "options"> {
  const { format, delimiter, sheets, headerRow, rowNumbers } = grid;
  return { format, delimiter, sheets, headerRow, rowCount: rowNumbers.length };
}

async function readUnmarkedText(reading: Reading): Promise<Grid> {
  try {
    return await readText(reading, "utf-8");
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
  }
  const grid = await readText(reading, "windows-1252");
  refuseMixedEncodings(grid);
  const message =
    'The file is not UTF-8, and was read as Windows-1252. If names look wrong, set "encoding".';
  grid.warnings.add("encoding-assumed", null, message);
  return grid;
}

/** UTF-8's "ã" reads as "Ã£" in Windows-1252, and would make two regions of one. */
function refuseMixedEncodings({ columns, rowNumbers }: Grid): void {
  for (const column of columns) {
    const garbled = column.distinct.find((cell) => /Ã[¡-¿]/.test(String(cell)));
    if (garbled === undefined) continue;
    const cause =
      "This cell is UTF-8, but other bytes of the file are not. Save it in one encoding.";
    const row = rowNumbers.find((_, index) => column.at(index) === garbled);
    throw new TableError("unreadable", cause, { row, column: column.heading, option: "encoding" });
  }
}

async function readText({ source, options, textRows }: Reading, encoding: string): Promise<Grid> {
  const builder = new GridBuilder({ textRows, fullRows: true, where: options.where });
  const delimiter = await readDelimited(
    () => decoded(contentOf(source, options), encoding),
    decoded(contentOf(source, { signal: options.signal }), encoding),
    builder.add,
  );
  const cells = builder.finish();
  return { ...cells, fileName: source.name, format: "csv", encoding, delimiter, sheets: [] };
}

/** Reads the sheet asked for, or else the first that holds a table: a cover may come before it. */
async function readSheet({ source, options, textRows }: Reading): Promise<Grid> {
  const bytes = await allBytes(contentOf(source, { signal: options.signal }), "bytes");
  const workbook = await openWorkbook(bytes, options);
  const { sheets } = workbook;
  const all = sheets.map(quote).join(", ");
  if (options.sheet !== undefined && !sheets.includes(options.sheet)) {
    const cause = `There is no "sheet" ${quote(options.sheet)}; the workbook has ${all}.`;
    throw new TableError("bad-option", cause, { option: "sheet" });
  }
  const candidates = options.sheet === undefined ? sheets : [options.sheet];
  for (const sheet of candidates) {
    const builder = new GridBuilder({ textRows, fullRows: false, where: options.where });
    try {
      await workbook.readRows(sheet, builder.add);
      const cells = builder.finish();
      if (candidates.length > 1) {
        const message = `Of the sheets ${all}, only ${quote(sheet)} was read. Set "sheet" for another.`;
        cells.warnings.add("other-sheets", null, message);
      }
      return { ...cells, fileName: source.name, format: "xlsx", delimiter: null, sheet, sheets };
    } catch (error) {
      const noTable = error instanceof TableError && /^no-(header|series)$/.test(error.code);
      if (!noTable || candidates.length === 1) throw error;
    }
  }
  throw new TableError("no-header", "No sheet of the workbook holds a table.");
}
