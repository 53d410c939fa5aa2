/** Only a workbook has cells that are numbers; in text, what a number means depends on its marks. */
export type Cell = string | number;

/** Takes a file's rows in order, numbered from 1. */
export type RowSink = (cells: Cell[], row: number) => void;

export function cleanCell(cell: Cell): Cell {
  if (typeof cell === "number" || !/[^!-~]|^=/.test(cell)) return cell;
  return (
    cell
      .normalize("NFC")
      // Zero-width characters and controls, such as the end-of-file mark of DOS.
      .replace(/[\u200b\u200e\u200f\u2060\ufeff]|[^\P{Cc}\s]/gu, "")
      .replace(/\s+/g, " ")
      .trim()
      // How a CSV keeps leading zeros from Excel.
      .replace(/^="(\d*)"$/, "$1")
  );
}

/**
 * A column that holds each different cell once, and a code for each row. So a million rows take
 * little memory, and a question about the whole column is asked of its few different cells.
 */
export class Column {
  readonly heading: string;
  readonly distinct: Cell[] = [];
  readonly #codeOf = new Map<Cell, number>();
  #codes = new Uint32Array(64);
  #length = 0;

  /** False if the file leaves the heading empty, and `heading` only says where the column is. */
  readonly headed: boolean;

  constructor(heading: string, headed = true) {
    this.heading = heading;
    this.headed = headed;
  }

  /** Returns whether the cell is new to the column. */
  push(cell: Cell): boolean {
    if (this.#length === this.#codes.length) {
      const grown = new Uint32Array(Math.ceil(this.#length * 1.5));
      grown.set(this.#codes);
      this.#codes = grown;
    }
    const known = this.#codeOf.get(cell);
    const code = known ?? this.distinct.push(cleanCell(cell)) - 1;
    if (known === undefined) this.#codeOf.set(cell, code);
    this.#codes[this.#length++] = code;
    return known === undefined;
  }

  /** Frees what only `push` needs. */
  seal(): void {
    this.#codeOf.clear();
  }

  /** Where in `distinct` the cell of a row is. Rows are indexed from 0, under the header. */
  codeAt(index: number): number {
    return this.#codes[index] ?? 0;
  }

  at(index: number): Cell {
    return this.distinct[this.codeAt(index)] ?? "";
  }

  textAt(index: number): string {
    return String(this.at(index));
  }

  /** A look-up by row that converts each different cell once, when it is first asked for. */
  converted<Value>(convert: (cell: Cell, index: number) => Value): (index: number) => Value {
    const values = new Array<Value | undefined>(this.distinct.length);
    return (index) => (values[this.codeAt(index)] ??= convert(this.at(index), index));
  }
}
