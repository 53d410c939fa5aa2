import { datesFrom } from "@cenario/model/calendar";
import type { Band, Samples } from "@cenario/model/uncertainty";
import type { ExportFormat, OutputResults, Results } from "@cenario/tables";
import type { Context } from "../context.ts";
import { modelOf } from "../models/parse.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";
import { canRedraw } from "../uncertainty/chart-draws.ts";
import { dailyBands, samplesOf } from "./bands.ts";
import { projectedResults, projectionCredits } from "./projections.ts";

const WITHHELD =
  "The mean, SD and quantiles are left out, since the engine has changed. The bundle has those of the page's charts.";

function outputsOf(
  { model, series, days }: SnapshotScenario,
  bands: (Band | null)[] = [],
  samples: Samples = [],
): OutputResults[] {
  const failed = Array<null>(days + 1).fill(null);
  return modelOf(model.document).outputs.map(({ name, kind, measure }, index) => {
    const { mean, sd, quantiles } = bands[index] ?? {};
    const values = series.find(({ output }) => output === name)?.values ?? [];
    const own = samples.map((draw) => draw?.[index] ?? failed);
    return { name, kind, measure, values, mean, sd, quantiles, samples: own };
  });
}

/** A snapshot's numbers, as the writers take them. */
export async function resultsOf(
  context: Context,
  snapshot: Snapshot,
  url: string,
  format: ExportFormat,
): Promise<Results> {
  const { title, scenarios, engineVersion } = snapshot;
  // Hubverse output would pass a central run off as the mean, so it is refused rather than cut.
  const isWithheld =
    format !== "hubverse" && !canRedraw(snapshot) && scenarios.some((each) => each.uncertainty);
  const [bands, samples] = await Promise.all([
    isWithheld ? [] : Promise.all(scenarios.map((each) => dailyBands(context, snapshot, each))),
    format === "hubverse" ? samplesOf(context, snapshot) : [],
  ]);
  const credits = scenarios.map(({ model }) => `${model.name}: ${modelOf(model.document).credit}`);
  const isRepeated = (name: string): boolean =>
    scenarios.filter((each) => each.name === name).length > 1;
  const own = scenarios.map((scenario, position) => {
    const { name, model, region, start, days } = scenario;
    return {
      name: isRepeated(name) ? `${name} (${position + 1})` : name,
      model: modelOf(model.document).id,
      region: region.code ?? region.name,
      dates: datesFrom(start, days + 1),
      outputs: outputsOf(scenario, bands[position], samples[position]),
    };
  });
  return {
    title,
    notes: [
      url,
      `Computed by Cenario's engine, version ${engineVersion}.`,
      ...(isWithheld ? [WITHHELD] : []),
      ...new Set(credits),
      ...projectionCredits(snapshot),
    ],
    scenarios: [...own, ...projectedResults(snapshot, format)],
  };
}
