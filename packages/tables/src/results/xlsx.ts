import writeXlsxFile, { type Cell } from "write-excel-file/node";
import type { Row } from "../csv.ts";

/** Text goes in as text cells, which a spreadsheet never runs, and dates as true dates. */
export function toXlsx([header = [], ...rows]: Row[], about: string[]): Promise<Buffer> {
  const isDate = header.map((heading) => /date$/.test(String(heading)));
  const cellOf = (value: Row[number], at: number): Cell =>
    isDate[at] && value !== null
      ? { value: new Date(`${value}T00:00:00Z`), format: "yyyy-mm-dd" }
      : value;
  return writeXlsxFile([
    {
      sheet: "Results",
      stickyRowsCount: 1,
      columns: header.map(() => ({ width: 15 })),
      data: [
        header.map((heading) => ({ value: String(heading), fontWeight: "bold" as const })),
        ...rows.map((row) => row.map(cellOf)),
      ],
    },
    { sheet: "About", columns: [{ width: 120 }], data: about.map((line) => [line]) },
  ]).toBuffer();
}
