import { daysBetween } from "@cenario/model/calendar";
import type { Row } from "../csv.ts";
import type { Projection, Values } from "../projections/projection.ts";

/** The quantiles that forecast and scenario hubs ask for. */
export const HUBVERSE_LEVELS: readonly number[] = [
  0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75,
  0.8, 0.85, 0.9, 0.95, 0.975, 0.99,
];

export const HUBVERSE_HEADER: Row = [
  "model_id",
  "scenario_id",
  "reference_date",
  "target",
  "horizon",
  "location",
  "target_end_date",
  "output_type",
  "output_type_id",
  "value",
];

type Output = [type: string, id: string | number, values: Values];

export function hubverseRows(projection: Projection): Row[] {
  const { model, scenario, referenceDate, target, location, dates, kind } = projection;
  const outputs = outputsOf(projection);
  return dates.flatMap((date, at) => {
    const horizon = daysBetween(referenceDate ?? date, date) / (kind === "weekly" ? 7 : 1);
    const task = [model, scenario, referenceDate, target, Math.ceil(horizon) + 0, location, date];
    return outputs.flatMap(([type, id, values]) => {
      const value = values[at] ?? null;
      return value === null ? [] : [[...task, type, id, value]];
    });
  });
}

function outputsOf({ central, mean, quantiles, samples, target }: Projection): Output[] {
  // The format has no place for a central run, which is its own mean when nothing is uncertain.
  const average = mean ?? (quantiles.length + samples.length === 0 ? central : null);
  const atLevel = (level: number): Output => {
    const quantile = quantiles.find((one) => Math.abs(one.level - level) < 1e-12);
    if (!quantile) throw new Error(`Hubverse output needs quantile ${level} of ${target}.`);
    return ["quantile", level, quantile.values];
  };
  return [
    ...(average ? [["mean", "NA", average] satisfies Output] : []),
    ...(quantiles.length > 0 ? HUBVERSE_LEVELS.map(atLevel) : []),
    ...samples.map(({ id, values }): Output => ["sample", id, values]),
  ];
}
