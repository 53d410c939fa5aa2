import { momentsOf } from "../../statistics/index.ts";
import { centralRow, type Later, type Reader, type Source } from "./measure.ts";
import { rounded } from "./rounding.ts";
import { steadyQuantiles } from "./steady-quantiles.ts";
import type { Survey } from "./survey.ts";

/** Each array has a value for each date. */
export interface Band {
  /** How many draws it rests on. */
  draws: number;
  mean: number[];
  sd: number[];
  quantiles: { level: number; values: number[] }[];
}

export interface Curve {
  /** At the central parameters. */
  values: number[];
  /** Null with no uncertainty, or when every draw failed. */
  band: Band | null;
}

export function surveyCurve(
  survey: Survey,
  sources: Source[],
  { width, read, levels }: { width: number; read: Reader; levels: readonly number[] },
): Later<Curve> {
  const quantiles = levels.map((level) => ({ level, values: [] }));
  const band: Band = { draws: 0, mean: [], sd: [], quantiles };
  const take = (column: number, values: Float64Array): void => {
    const { mean, sd } = momentsOf(values);
    band.draws = values.length;
    band.mean[column] = rounded(mean, sd);
    band.sd[column] = rounded(sd);
    steadyQuantiles(values, levels).forEach((quantile, k) => {
      band.quantiles[k].values[column] = rounded(quantile, sd);
    });
  };
  const measure = { sources, width, read, take };
  survey.add(measure);
  return () => ({
    values: Array.from(centralRow(measure)),
    band: band.draws === 0 ? null : band,
  });
}
