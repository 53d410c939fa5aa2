import { deflateRawSync } from "node:zlib";
import type { ObservedSeries } from "@cenario/model/observations";
import type { TableWarning } from "@cenario/tables";
import { canonicalJson, sha256 } from "../checksum.ts";
import { parseInput } from "../validation.ts";
import { observations } from "./observations.ts";

/** Figures as compressed JSON, so that millions cross between threads without being copied one by one. */
export interface Packed {
  base64: string;
  checksum: string;
  warnings: TableWarning[];
}

/** A warning about a whole file is kept with each of its regions, of which there may be thousands. */
const ROWS_KEPT = 50;

export function pack(figures: unknown, warnings: TableWarning[]): Packed {
  const json = canonicalJson(figures);
  return {
    base64: deflateRawSync(json, { level: 1 }).toString("base64"),
    checksum: sha256(json),
    warnings: warnings.map((warning) => ({ ...warning, rows: warning.rows.slice(0, ROWS_KEPT) })),
  };
}

/** For what the reader gave, whose dates and values are sound already. */
export function packSeries({
  series,
  warnings,
}: {
  series: ObservedSeries[];
  warnings: TableWarning[];
}): Packed {
  const named = withDistinctNames(series);
  parseInput(observations, { series: named.map((one) => ({ ...one, dates: [], values: [] })) });
  return pack(named, warnings);
}

/** A tidy file may give one name to series of different kinds. */
function withDistinctNames(series: ObservedSeries[]): ObservedSeries[] {
  return series.map((one) =>
    series.some((other) => other !== one && other.name === one.name)
      ? { ...one, name: `${one.name} (${one.kind})` }
      : one,
  );
}
