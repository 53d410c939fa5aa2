import { InputError } from "@cenario/model";
import { toCsv } from "../csv.ts";
import { RESULTS_FORMAT, SUMMARIES, type Projection } from "../projections/projection.ts";
import { HUBVERSE_HEADER, hubverseRows } from "./hubverse-rows.ts";
import { projectionsFrom, type Results } from "./results.ts";
import { tidyRows } from "./tidy-rows.ts";
import { toXlsx } from "./xlsx.ts";

const MOST_VALUES = 2_000_000;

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
  refuseOversize(projections, format);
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

/** What is exported must be within what can be imported. */
function refuseOversize(projections: Projection[], format: ExportFormat): void {
  const hasSamples = format === "hubverse" || format === "json";
  const count = projections.reduce(
    (sum, { dates, quantiles, samples }) =>
      sum +
      dates.length * (SUMMARIES.length + quantiles.length + (hasSamples ? samples.length : 0)),
    0,
  );
  if (count <= MOST_VALUES) return;
  const [asked, most] = [count, MOST_VALUES].map((number) => number.toLocaleString("en"));
  throw new InputError(
    "scenarios",
    `The export would hold about ${asked} values, and ${most} is the most. Export fewer scenarios or samples.`,
  );
}

function csvFile(pieces: string[]): ExportedFile {
  const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
  return { bytes, mediaType: "text/csv; charset=utf-8", extension: "csv" };
}
