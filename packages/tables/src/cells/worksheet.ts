import { checkLimit } from "../limits.ts";
import { TableError } from "../table-error.ts";
import { dateOfSerial } from "../values/date-cell.ts";
import type { Cell, RowSink } from "./column.ts";
import type { XmlVisitor } from "./xml-archive.ts";

/** `digits` pads with zeros, as spreadsheets show codes. */
export type NumberStyle = "plain" | "date" | "percent" | { digits: number };

interface Book {
  sharedText: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_950_000;

/** Gathers the text of `<t>` and `<v>` elements, without the phonetic hints of `<rPh>`. */
export function textCollector(): Required<XmlVisitor> & { take(): string } {
  let gathered = "";
  let inText = false;
  let inHint = false;
  return {
    open(name) {
      inHint ||= name === "rPh";
      inText = !inHint && (name === "t" || name === "v");
    },
    text(text) {
      if (inText) checkLimit("cellLength", (gathered += text).length);
    },
    close(name) {
      inText = false;
      if (name === "rPh") inHint = false;
    },
    take() {
      // A long slice would keep alive the whole chunk of XML that it was cut from.
      const text = gathered.length > 12 ? Buffer.from(gathered).toString() : gathered;
      gathered = "";
      return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
        String.fromCharCode(parseInt(hex, 16)),
      );
    },
  };
}

export function worksheetVisitor(book: Book, sink: RowSink): XmlVisitor {
  const collector = textCollector();
  let cells: Cell[] = [];
  let row = 0;
  let cell = { at: 0, type: "n", style: 0 };
  return {
    open(name, attribute) {
      collector.open(name, attribute);
      if (name === "row") {
        row = Math.max(row + 1, Number(attribute("r")) || 0);
        cells = [];
        cell.at = -1;
      } else if (name === "c") {
        const at = columnIndex(attribute("r")) ?? cell.at + 1;
        cell = { at, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0) };
      }
    },
    text: collector.text,
    close(name) {
      collector.close(name);
      if (name === "row") sink(cells, row);
      if (name !== "c") return;
      const value = valueOf(collector.take(), cell, book);
      if (value === "") return;
      checkLimit("columns", cell.at + 1, row);
      while (cells.length < cell.at) cells.push("");
      cells[cell.at] = value;
    },
  };
}

function columnIndex(reference = ""): number | undefined {
  const letters = /^[A-Z]+/.exec(reference)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function valueOf(text: string, cell: { type: string; style: number }, book: Book): Cell {
  if (text === "") return "";
  if (cell.type === "s") {
    const shared = book.sharedText[Number(text)];
    if (shared !== undefined) return shared;
    throw new TableError("unreadable", "The workbook is damaged: a cell's text is missing.");
  }
  if (cell.type === "b") return text === "1" ? "true" : "false";
  const number = Number(text);
  if (cell.type !== "n" || !Number.isFinite(number)) return text;
  const style = book.styles[cell.style] ?? "plain";
  if (style === "date" && number > 0 && number < LAST_SERIAL) {
    return dateOfSerial(number + (book.from1904 ? DAYS_FROM_1900_TO_1904 : 0));
  }
  if (style === "percent") return Number((number * 100).toPrecision(15));
  const isCode = typeof style === "object" && /^\d+$/.test(text);
  return isCode ? text.padStart(style.digits, "0") : number;
}
