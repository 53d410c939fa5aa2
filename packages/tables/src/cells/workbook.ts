import { checkLimit } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { TableError } from "../table-error.ts";
import type { RowSink } from "./column.ts";
import { textCollector, worksheetVisitor, type NumberStyle } from "./worksheet.ts";
import { openXmlArchive, type XmlArchive } from "./xml-archive.ts";

export interface Workbook {
  /** The visible ones. */
  sheets: string[];
  readRows(sheet: string, sink: RowSink): Promise<void>;
}

/** Streams an xlsx file's sheets, so that a national file of a million rows fits in memory. */
export async function openWorkbook(bytes: Buffer, options: ReadOptions): Promise<Workbook> {
  const archive = await openXmlArchive(bytes, options);
  if (!archive.has("xl/workbook.xml")) {
    const cause = "The file is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx.";
    throw new TableError("unreadable", cause);
  }
  const { paths, from1904 } = await readSheetList(archive);
  const styles = await readStyles(archive);
  const sharedText = await readSharedText(archive);
  const report = (share: number): void =>
    options.onProgress?.({ bytesRead: Math.round(share * bytes.length), totalBytes: bytes.length });
  return {
    sheets: [...paths.keys()],
    readRows: (sheet, sink) =>
      archive.visit(
        paths.get(sheet) ?? "",
        worksheetVisitor({ sharedText, styles, from1904 }, sink),
        report,
      ),
  };
}

async function readSheetList(
  archive: XmlArchive,
): Promise<{ paths: Map<string, string>; from1904: boolean }> {
  const targets = new Map<string | undefined, string>();
  await archive.visit("xl/_rels/workbook.xml.rels", {
    open(_name, attribute) {
      const target = attribute("Target") ?? "";
      targets.set(attribute("Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
      checkLimit("series", targets.size);
    },
  });
  const list = { paths: new Map<string, string>(), from1904: false };
  await archive.visit("xl/workbook.xml", {
    open(name, attribute) {
      if (name === "workbookPr") list.from1904 ||= /^(1|true)$/.test(attribute("date1904") ?? "");
      if (name !== "sheet" || /hidden/i.test(attribute("state") ?? "")) return;
      list.paths.set(attribute("name") ?? "", targets.get(attribute("id")) ?? "");
      checkLimit("columns", list.paths.size);
    },
  });
  return list;
}

async function readStyles(archive: XmlArchive): Promise<NumberStyle[]> {
  const formats = new Map<number, string>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await archive.visit("xl/styles.xml", {
    open(name, attribute) {
      const id = Number(attribute("numFmtId") ?? 0);
      if (name === "numFmt") formats.set(id, attribute("formatCode") ?? "");
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) styles.push(styleOf(id, formats.get(id)));
      checkLimit("distinctCells", formats.size + styles.length);
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}

const BUILT_IN_DATE_FORMATS = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 57, 58]);
const BUILT_IN_PERCENT_FORMATS = new Set([9, 10]);

function styleOf(id: number, format = ""): NumberStyle {
  const code = format.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  if (code === "" ? BUILT_IN_DATE_FORMATS.has(id) : /[dy]/i.test(code)) return "date";
  if (code === "" ? BUILT_IN_PERCENT_FORMATS.has(id) : code.includes("%")) return "percent";
  return /^0{2,}$/.test(code) ? { digits: code.length } : "plain";
}

async function readSharedText(archive: XmlArchive): Promise<string[]> {
  const texts: string[] = [];
  // Some writers store a text anew for every cell, and one copy of it is enough.
  const copies = new Map<string, string>();
  const collector = textCollector();
  let characters = 0;
  await archive.visit("xl/sharedStrings.xml", {
    ...collector,
    close(name) {
      collector.close(name);
      if (name !== "si") return;
      const text = collector.take();
      if (!copies.has(text)) {
        checkLimit("distinctCells", copies.set(text, text).size);
        checkLimit("distinctCharacters", (characters += text.length));
      }
      checkLimit("cells", texts.push(copies.get(text) ?? text));
    },
  });
  return texts;
}
