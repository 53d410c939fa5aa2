import { HUB_LEVELS } from "@cenario/model/scores";
import { sampleQuantiles } from "@cenario/model/statistics";
import type { Projection } from "@cenario/tables";

/** What a projection says of one thing. It is stored as JSON. */
export interface Target extends Omit<
  Projection,
  "model" | "scenario" | "location" | "target" | "referenceDate" | "qualifiers"
> {
  name: string;
}

type Values = (number | null)[];

/** A target that has samples alone is given the hubs' quantiles of them. */
export function targetOf(projection: Projection): Target {
  const { target: name, kind, measure, dates, central, mean, median, sd, samples } = projection;
  const quantiles =
    projection.quantiles.length > 0 ? projection.quantiles : quantilesOf(projection);
  return { name, kind, measure, dates, central, mean, median, sd, quantiles, samples };
}

function quantilesOf({ dates, samples }: Projection): Target["quantiles"] {
  if (samples.length === 0) return [];
  const rows = dates.map((_, at) => {
    const known = samples.flatMap(({ values }) => values[at] ?? []);
    return known.length > 0 ? sampleQuantiles(known, HUB_LEVELS) : [];
  });
  return HUB_LEVELS.map((level, k) => ({ level, values: rows.map((row) => row[k] ?? null) }));
}

/** The one line to draw: the median if there is one, else the central run, else the mean. */
export function middleOf({ dates, quantiles, median, central, mean }: Target): Values {
  return (
    quantiles.find(({ level }) => level === 0.5)?.values ??
    median ??
    central ??
    mean ??
    dates.map(() => null)
  );
}
