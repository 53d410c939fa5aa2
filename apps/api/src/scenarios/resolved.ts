// A scenario with all that it refers to written out. Publications and bundles store this shape,
// so a field may be added to it, with a default, and never removed or renamed.
import type { Model, Scenario } from "@cenario/model";
import type { Uncertainty } from "@cenario/model/uncertainty";
import { z } from "zod";
import { modelDocument, modelOf } from "../models/parse.ts";
import { byName, parameterSetFacts } from "../parameter-sets/kind.ts";
import { traceValues, type Layer, type TracedValue } from "../parameter-sets/trace.ts";
import { regionFacts } from "../regions/kind.ts";
import * as valid from "../validation.ts";
import { course, type Course } from "./course.ts";
import { engineUncertainty } from "./uncertainty.ts";

export const identity = { id: valid.id, name: valid.name };

export const resolvedScenario = course.extend({
  ...identity,
  description: valid.note,
  region: regionFacts.extend(identity),
  model: z.object({ ...identity, version: z.int(), document: modelDocument }),
  /** The scenario's set, then its parent, and so on. */
  parameterSets: z.array(parameterSetFacts.extend(identity)).min(1).max(100),
});

export type ResolvedScenario = z.infer<typeof resolvedScenario>;

/** All that decides a run, as the engine takes it. */
export interface RunInputs {
  document: string;
  scenario: Scenario;
}

/** The same with what is uncertain, which decides the draws. */
export interface DrawInputs extends RunInputs {
  uncertainty?: Uncertainty;
}

/** Where values come from, the one that wins first. */
function layersOf(
  { name, parameters, parameterSets, region }: ResolvedScenario,
  model: Model,
): Layer[] {
  const own: Layer = { name, origin: "SCENARIO", source: "", values: parameters };
  if (!model.population || region.population === undefined) return [own, ...parameterSets];
  const values = [{ name: model.population, value: region.population }];
  return [own, ...parameterSets, { name: region.name, origin: "REGION", source: "", values }];
}

export function tracedValuesOf(scenario: ResolvedScenario, model: Model): TracedValue[] {
  return traceValues(model, layersOf(scenario, model));
}

export function engineScenario({
  start,
  days,
  parameters,
  changes,
  inputs,
  solver,
}: Course): Scenario {
  const series = Object.fromEntries(inputs.map(({ name, values }) => [name, values]));
  return { start, days, parameters: byName(parameters), changes, inputs: series, solver };
}

export function runInputsOf(resolved: ResolvedScenario): RunInputs {
  const { document } = resolved.model;
  // Unlike the traced values, these keep any name that the model lacks, for the engine to refuse.
  const parameters = layersOf(resolved, modelOf(document))
    .reverse()
    .flatMap(({ values }) => values);
  return { document, scenario: engineScenario({ ...resolved, parameters }) };
}

/** A scenario's uncertainty as the engine takes it, with the draws of the nearest fit if it asks. */
export function uncertaintyOf({
  uncertainty,
  parameterSets,
}: ResolvedScenario): Uncertainty | undefined {
  const fits = parameterSets.flatMap(({ fit, formerFit }) => fit ?? formerFit ?? []);
  const draws = fits[0]?.draws;
  return uncertainty && engineUncertainty(uncertainty, draws?.rows.length ? draws : undefined);
}

export function drawInputsOf(resolved: ResolvedScenario): DrawInputs {
  return { ...runInputsOf(resolved), uncertainty: uncertaintyOf(resolved) };
}
