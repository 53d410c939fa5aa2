import { TableError } from "./table-error.ts";

const MB = 1_000_000;

/** What a file may hold. Together they bound the memory and time that reading it takes. */
export const LIMITS = {
  bytes: 300 * MB,
  /** Of gzip, or of the parts of a workbook that are read. */
  unpackedBytes: 1000 * MB,
  rows: 2_500_000,
  columns: 5_000,
  cells: 40_000_000,
  /** Summed over the columns; each is held once. */
  distinctCells: 4_000_000,
  distinctCharacters: 100_000_000,
  cellLength: 10_000,
  /** Counting each region apart. */
  series: 500_000,
  groups: 2_000,
  figures: 2_500_000,
  jsonBytes: 100 * MB,
} as const;

const UNITS: Record<keyof typeof LIMITS, string> = {
  bytes: "bytes",
  unpackedBytes: "bytes when unpacked",
  rows: "rows",
  columns: "columns",
  cells: "cells",
  distinctCells: "different values",
  distinctCharacters: "characters of different values",
  cellLength: "characters in one cell",
  series: "series",
  groups: "groups in one region",
  figures: "figures for one series of one region",
  jsonBytes: "bytes of JSON",
};

export function checkLimit(limit: keyof typeof LIMITS, count: number, row?: number): void {
  if (count <= LIMITS[limit]) return;
  const most = LIMITS[limit].toLocaleString("en");
  throw new TableError("too-large", `The file is over the limit of ${most} ${UNITS[limit]}.`, {
    row,
  });
}
