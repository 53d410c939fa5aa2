import { HUB_LEVELS } from "@cenario/model/scores";
import type { Band, Samples } from "@cenario/model/uncertainty";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { modelOf } from "../models/parse.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";
import { drawInputsOf } from "../scenarios/resolved.ts";
import { costliestRun } from "../uncertainty/request.ts";
import { bandOf, drawSeries } from "../uncertainty/series-draws.ts";

const USUAL_SAMPLES = 100;
/** Half of what a file may hold, which leaves room for the quantiles. */
const SAMPLED_VALUES = 1_000_000;

/** For each of its model's outputs, by day, with the hubs' levels. None without uncertainty. */
export function dailyBands(
  context: Context,
  { engineVersion }: Snapshot,
  scenario: SnapshotScenario,
): Promise<(Band | null)[]> {
  if (!scenario.uncertainty) return Promise.resolve([]);
  const source = { inputs: drawInputsOf(scenario), engineVersion, isStored: true };
  return Promise.all(
    modelOf(scenario.model.document).outputs.map(async ({ name: output }) =>
      bandOf(await drawSeries(context, { source, output, view: {}, levels: HUB_LEVELS })),
    ),
  );
}

/** For each scenario, with as many draws as a file has room for. None if nothing is uncertain. */
export async function samplesOf(context: Context, snapshot: Snapshot): Promise<Samples[]> {
  const uncertain = snapshot.scenarios.filter(({ uncertainty }) => uncertainty);
  const values = uncertain.reduce((sum, { series, days }) => sum + series.length * (days + 1), 0);
  const count = Math.min(USUAL_SAMPLES, Math.floor(SAMPLED_VALUES / values));
  if (uncertain.length === 0 || count === 0) return [];
  const scenarios = uncertain.map(drawInputsOf);
  const work = count * scenarios.length * costliestRun(scenarios);
  const samples = await compute(context, "pairedSamples", { scenarios, count }, work);
  return snapshot.scenarios.map((scenario) => samples[uncertain.indexOf(scenario)] ?? []);
}
