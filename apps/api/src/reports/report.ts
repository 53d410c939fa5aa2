import type { Model, Output } from "@cenario/model";
import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { modelIn } from "../models/definition.ts";
import { tracedValuesOf } from "../scenarios/resolved.ts";
import { translatePage } from "../translations/page-texts.ts";
import type { Snapshot, SnapshotScenario } from "./snapshot.ts";
import { takeSnapshot } from "./take-snapshot.ts";

export interface ReportScenario extends SnapshotScenario {
  position: number;
  /** Its model, in the reader's language. */
  definition: Model;
  /** How many people it models, or else how many live in its region. */
  population: number | null;
}

/** A snapshot as one reader gets it. Live and published pages are both made from this. */
export interface Report extends Omit<Snapshot, "scenarios"> {
  scenarios: ReportScenario[];
  /** Of every model, the baseline's first. */
  outputs: Output[];
  /** The authors' texts that are not in the reader's language. */
  untranslated: string[];
  /** The page's path, under which its downloads are. */
  path: string;
  /** For a published page, the team whose datasets may have grown since. */
  publisherId: string | null;
}

function populationOf(scenario: SnapshotScenario, model: Model): number | null {
  const modelled = tracedValuesOf(scenario, model).find(({ name }) => name === model.population);
  const population = modelled?.value ?? scenario.region.population ?? 0;
  return population >= 1 ? population : null;
}

export function reportOf(
  snapshot: Snapshot,
  place: Pick<Report, "path" | "publisherId">,
  locale?: string | null,
): Report {
  const page = translatePage(snapshot, locale);
  const scenarios = page.scenarios.map((scenario, position) => {
    const definition = modelIn(scenario.model.document, locale);
    return { ...scenario, position, definition, population: populationOf(scenario, definition) };
  });
  const outputs = new Map<string, Output>();
  for (const output of scenarios.flatMap(({ definition }) => definition.outputs)) {
    if (!outputs.has(output.name)) outputs.set(output.name, output);
  }
  return { ...page, ...place, scenarios, outputs: [...outputs.values()] };
}

export async function liveReport(
  context: Context,
  comparison: Comparison,
  locale?: string | null,
): Promise<Report> {
  const path = `/comparisons/${encodeURIComponent(comparison.id)}`;
  return reportOf(await takeSnapshot(context, comparison), { path, publisherId: null }, locale);
}
