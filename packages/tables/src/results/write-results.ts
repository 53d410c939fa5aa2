import { toCsv } from "../csv.ts";
import { RESULTS_FORMAT } from "../projections/projection.ts";
import { HUBVERSE_HEADER, hubverseRows } from "./hubverse-rows.ts";
import { projectionsFrom, type Results } from "./results.ts";
import { tidyRows } from "./tidy-rows.ts";
import { toXlsx } from "./xlsx.ts";

export const EXPORT_FORMATS = ["hubverse", "csv", "xlsx", "json"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportedFile {
  bytes: Uint8Array;
  mediaType: string;
  extension: string;
}

/** `readProjections` reads each format back. Samples go into hubverse and JSON only. */
export async function writeResults(results: Results, format: ExportFormat): Promise<ExportedFile> {
  const { title, notes = [] } = results;
  const projections = projectionsFrom(results);
  switch (format) {
    case "hubverse":
      return csvFile([
        toCsv([HUBVERSE_HEADER]),
        ...projections.map((one) => toCsv(hubverseRows(one))),
      ]);
    case "csv":
      return csvFile([toCsv(tidyRows(projections))]);
    case "xlsx":
      return {
        bytes: await toXlsx(tidyRows(projections), [title, ...notes]),
        mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        extension: "xlsx",
      };
    case "json": {
      const json = JSON.stringify({
        format: RESULTS_FORMAT,
        version: 1,
        title,
        notes,
        projections,
      });
      return { bytes: Buffer.from(json), mediaType: "application/json", extension: "json" };
    }
  }
}

function csvFile(pieces: string[]): ExportedFile {
  const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  return { bytes, mediaType: "text/csv; charset=utf-8", extension: "csv" };
}
