import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { CsvError, parse, type Options, type Parser } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { unguardFormula } from "../formula-guard.ts";
import { TableError } from "../table-error.ts";
import type { RowSink } from "./column.ts";

/** In order of preference: a comma may be a decimal mark, and the others cannot. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 100;
const LONGEST_LINE = 1_000_000;

const DIALECT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: LONGEST_LINE,
};

/** Sends each row of delimited text to `sink`, and returns the delimiter. */
export async function readDelimited(
  openText: () => AsyncIterable<string>,
  sampleText: AsyncIterable<string>,
  sink: RowSink,
): Promise<string> {
  const sample = await sampleOf(sampleText);
  const delimiter = delimiterOf(sample);
  // Trimming is slow, so it is only done where it decides whether a cell is quoted.
  const trim = sample.includes(`${delimiter} "`) || sample.includes(`" ${delimiter}`);
  let row = 0;
  const rows = new Writable({
    objectMode: true,
    write(cells: string[], _encoding, done) {
      try {
        sink(cells.map(unguardFormula), ++row);
        done();
      } catch (error) {
        done(error as Error);
      }
    },
  });
  try {
    const parser = parse({ ...DIALECT, delimiter, trim: trim && delimiter !== "\t" });
    expectAnyWidth(parser);
    await pipeline(withBoundedLines(openText()), parser, rows);
  } catch (error) {
    throw error instanceof CsvError ? refusalFor(error) : error;
  }
  return delimiter;
}

/**
 * The parser builds an error, and then drops it, for each row that is not as wide as the first.
 * Under a title that is every row, and most of the time taken. No option turns it off.
 */
function expectAnyWidth(parser: Parser): void {
  const { state } = parser as unknown as { state: { record: unknown[] } };
  Object.defineProperty(state, "expectedRecordLength", {
    get: () => state.record.length,
    set: () => {},
  });
}

/** The parser's own limit counts no delimiters, so a line of nothing else would be endless. */
async function* withBoundedLines(text: AsyncIterable<string>): AsyncIterable<string> {
  let sinceLineEnd = 0;
  for await (const piece of text) {
    sinceLineEnd = /[\r\n]/.test(piece) ? 0 : sinceLineEnd + piece.length;
    if (sinceLineEnd > LONGEST_LINE) throw overlongRow();
    if (piece !== "") yield piece;
  }
}

function overlongRow(row?: number): TableError {
  const most = LONGEST_LINE.toLocaleString("en");
  const cause = `A row is longer than ${most} characters, or a quotation mark is never closed.`;
  return new TableError("too-large", cause, { row });
}

function refusalFor(error: CsvError): TableError {
  const row = Number(error.records) + 1;
  if (error.code === "CSV_MAX_RECORD_SIZE") return overlongRow(row);
  const fault = error.code === "CSV_QUOTE_NOT_CLOSED" ? "is never closed" : "is out of place";
  return new TableError("bad-row", `A quotation mark ${fault}.`, { row });
}

async function sampleOf(text: AsyncIterable<string>): Promise<string> {
  let sample = "";
  for await (const piece of text) {
    sample += piece;
    if (sample.length >= SAMPLE_CHARACTERS) break;
  }
  if (/^[^\0]{0,1000}\0/.test(sample)) {
    throw new TableError("unreadable", "The file has NUL bytes, so it is neither CSV nor xlsx.");
  }
  if (/^\s*(<[!?a-z]|[{[]\s*["{[])/i.test(sample)) {
    const cause = "The file is a web page, XML or JSON. Save the table as CSV or xlsx.";
    throw new TableError("unreadable", cause);
  }
  return sample.slice(0, SAMPLE_CHARACTERS);
}

/** The delimiter under which the most rows have one and the same width. */
function delimiterOf(sample: string): string {
  const declared = /^"?sep=(.)"?\s*[\r\n]/i.exec(sample)?.[1];
  if (declared && DELIMITERS.includes(declared)) return declared;
  const scores = DELIMITERS.map((delimiter) => rowsOfCommonWidth(sample, delimiter));
  const best = Math.max(...scores);
  // Commas in a title and notes may win by a few rows.
  return DELIMITERS[scores.findIndex((score) => score >= 0.7 * best)] ?? ",";
}

function rowsOfCommonWidth(sample: string, delimiter: string): number {
  if (!sample.includes(delimiter)) return 0;
  const rows = parseAll(sample, {
    ...DIALECT,
    delimiter,
    to: SAMPLE_ROWS,
    skip_empty_lines: true,
    skip_records_with_error: true,
  });
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}
