// What a thread makes of a file. Nothing here touches the database.
import type { Measure, SeriesKind } from "@cenario/model/observations";
import {
  fileSource,
  readFile,
  TableError,
  type Mapping,
  type Table,
  type TableOptions,
  type TableWarning,
} from "@cenario/tables";
import type { ReportProgress } from "../compute/progress.ts";
import { packSeries, type Packed } from "../datasets/packed-series.ts";
import { packProjections, type IncomingProjection } from "../projections/pack.ts";
import type { FileRegion } from "./regions/evidence.ts";
import { spanOf } from "./span.ts";

export interface FileOnDisk {
  path: string;
  /** As its user calls it. The reader takes hints from it. */
  name: string;
}

export interface ReadRegion extends FileRegion {
  from: string;
  to: string;
}

/** One series of the file, with its figures for the region that has the most. */
export interface SeriesSample {
  name: string;
  kind: SeriesKind | null;
  measure: Measure | null;
  regionCode: string;
  dates: string[];
  values: number[];
}

interface Common {
  samples: SeriesSample[];
  warnings: TableWarning[];
}

export type Reading =
  | (Common & {
      content: "observations";
      mapping: Mapping;
      regions: (ReadRegion & { figures: Packed })[];
    })
  | (Common & {
      content: "projections";
      regions: (ReadRegion & { projections: IncomingProjection[] })[];
    });

/** Why a file was not read. An `option` makes it a question. */
export interface ReadingProblem {
  message: string;
  option: string | null;
  row: number | null;
  column: string | null;
}

/** The shares of the time that have passed when the bytes, and then the series, have been read. */
const BYTES_READ = 0.5;
const SERIES_READ = 0.7;
const PACKED = 0.8;
const MOST_SAMPLES = 100;

export async function readImport(
  { file, options }: { file: FileOnDisk; options: TableOptions },
  report: ReportProgress,
): Promise<Reading | { problem: ReadingProblem }> {
  try {
    const read = await readFile(
      { ...fileSource(file.path), name: file.name },
      {
        ...options,
        onProgress: ({ bytesRead, totalBytes }) =>
          report({ share: (BYTES_READ * bytesRead) / (totalBytes || 1) }),
      },
    );
    return "projections" in read ? packProjections(read) : packTable(read, report);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { message, option, row, column } = error;
    return { problem: { message, option, row, column } };
  }
}

function packTable({ regions, warnings, mapping }: Table, report: ReportProgress): Reading {
  const { regionColumns = [], regionsAcross, region } = mapping.options;
  if (regionColumns.length === 0 && !regionsAcross && region === undefined)
    throw new TableError(
      "no-region",
      'No column names a region. Set "region" to say which it is.',
      { option: "region" },
    );
  return {
    content: "observations",
    mapping,
    warnings,
    samples: samplesOf(regions),
    regions: regions.map(({ series, warnings, ...identity }, at) => {
      report({ share: SERIES_READ + ((PACKED - SERIES_READ) * at) / regions.length });
      return { ...identity, ...spanOf(series), figures: packSeries({ series, warnings }) };
    }),
  };
}

function samplesOf(regions: Table["regions"]): SeriesSample[] {
  const best = new Map<string, { sample: SeriesSample; peak: number }>();
  for (const { code, series } of regions) {
    for (const one of series) {
      const key = `${one.kind} ${one.name}`;
      const peak = one.values.reduce((most, value) => Math.max(most, value));
      if (peak > (best.get(key)?.peak ?? -Infinity))
        best.set(key, { sample: { ...one, regionCode: code }, peak });
    }
  }
  return [...best.values()].slice(0, MOST_SAMPLES).map(({ sample }) => sample);
}
