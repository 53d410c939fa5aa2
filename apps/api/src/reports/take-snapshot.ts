import { ENGINE_VERSION } from "@cenario/model";
import { freezeAnalyses } from "../analyses/frozen.ts";
import { checkClaims } from "../claims/frozen.ts";
import type { Comparison } from "../comparisons/kind.ts";
import { pageContent } from "../comparisons/page.ts";
import type { Context } from "../context.ts";
import { datasetKind } from "../datasets/kind.ts";
import { freezeFits } from "../fits/frozen.ts";
import { defineLoader } from "../graphql/loader.ts";
import { findItem, getItem } from "../items/load.ts";
import { modelOf } from "../models/parse.ts";
import { freezeOverlays } from "../overlays/frozen.ts";
import { currentRun, loadResult } from "../runs/store.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { resolveScenario } from "../scenarios/resolve.ts";
import { textsOf } from "../translations/page-texts.ts";
import { translationsOf } from "../translations/translation.ts";
import { datasetsOf, excerptsFor, rangeOf, type DateRange } from "./excerpts.ts";
import type { Snapshot, SnapshotScenario } from "./snapshot.ts";

/** A comparison as it stands, as far as the viewer can see its observations. */
export const takeSnapshot = defineLoader<Comparison, Snapshot>(
  (context, comparisons) =>
    Promise.all(
      comparisons.map((each) => snapshotOf(context, each).catch((error: Error) => error)),
    ),
  ({ id }) => id,
);

async function snapshotOf(context: Context, comparison: Comparison): Promise<Snapshot> {
  const scenarios = await Promise.all(
    comparison.scenarioIds.map((id) => getItem(context, scenarioKind, id)),
  );
  const range = rangeOf(scenarios);
  const frozen = await Promise.all(scenarios.map((scenario) => freeze(context, scenario, range)));
  const results = {
    scenarios: frozen,
    fits: await freezeFits(context, comparison),
    ...(await freezeAnalyses(context, comparison, frozen)),
  };
  const page = {
    engineVersion: ENGINE_VERSION,
    title: comparison.name,
    description: comparison.description,
    ...pageContent.parse(comparison),
    ...(await freezeOverlays(context, comparison, frozen)),
    ...results,
    claims: await checkClaims(context, comparison.claims, results),
    frozenCharts: [],
  };
  // A text that was taken off the page must not be published in its translation.
  return { ...page, translations: translationsOf(textsOf(page), page.translations) };
}

async function freeze(
  context: Context,
  scenario: StoredScenario,
  range: DateRange,
): Promise<SnapshotScenario> {
  const [resolved, named, ofRegion] = await Promise.all([
    resolveScenario(context, scenario),
    findItem(context, datasetKind, scenario.datasetId),
    datasetsOf(context, scenario.teamId, scenario.regionId),
  ]);
  const [{ outputs, values, switches }, observations] = await Promise.all([
    currentRun(context, scenario, resolved).then((run) => loadResult(context, run)),
    excerptsFor(
      context,
      named ? [named] : ofRegion,
      modelOf(resolved.model.document).outputs,
      range,
    ),
  ]);
  const series = outputs.map(({ name }, index) => ({
    output: name,
    values: Array.from(values[index] ?? []),
  }));
  return { ...resolved, observations, series, switches };
}
