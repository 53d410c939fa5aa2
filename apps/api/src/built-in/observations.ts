import { addDays } from "@cenario/model/calendar";
import type { ObservedSeries } from "@cenario/model/observations";
import { z } from "zod";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import { getDatasetVersion, loadSeries } from "../datasets/versions.ts";
import { datasetsOf } from "../reports/excerpts.ts";
import type { Input, Wanted } from "./study.ts";

export interface Found {
  id: string;
  name: string;
  version: number;
  series: ObservedSeries[];
}

/** The newest built-in dataset that has what is wanted, whether it was pulled or loaded. */
export async function findObservations(context: Context, wanted: Wanted): Promise<Found | null> {
  for (const { id, name, version } of await datasetsOf(context, BUILT_IN_TEAM, wanted.regionId)) {
    const series = await loadSeries(context, await getDatasetVersion(context, id, version));
    const has = (needed: string): boolean =>
      series.some(
        (each) => each.name === needed && wanted.on.some((on) => each.dates.includes(on)),
      );
    if (wanted.series.every(has)) return { id, name, version, series };
  }
  return null;
}

const fedScenario = z.object({
  start: z.string(),
  days: z.int(),
  inputs: z.array(z.object({ name: z.string(), datasetId: z.string(), series: z.string() })),
});

/** A scenario takes an input as values, which are copied here from the series that it names. */
export function withInputValues(scenario: Input, datasets: Found[]): Input {
  const fed = fedScenario.safeParse(scenario).data;
  if (!fed) return scenario;
  const dates = Array.from({ length: fed.days + 1 }, (_, day) => addDays(fed.start, day));
  const inputs = fed.inputs.map(({ name, datasetId, series: seriesName }) => {
    const dataset = datasets.find(({ id }) => id === datasetId);
    const series = dataset?.series.find((each) => each.name === seriesName);
    if (!dataset || !series) throw new Error(`The study's observations list no ${seriesName}.`);
    const values = dates.map((date) => series.values[series.dates.indexOf(date)] ?? null);
    return { name, values, source: `${dataset.name}, ${seriesName}` };
  });
  return { ...scenario, inputs };
}
