import { canView, counterpartOf, planView, type Beds, type ViewPlan } from "../../compare/index.ts";
import { InputError } from "../../input-error.ts";
import type { Capacity, Model, Output } from "../../language/model.ts";
import type { Measure } from "../../observations/index.ts";
import { findNamed } from "../../scenario/parameters.ts";
import { centralValue } from "../draws/factors.ts";
import { subjectOf, type Subject } from "../draws/subject.ts";
import type { ComparedScenario, ComparisonRequest } from "./request.ts";

/** A scenario of a comparison, with what the request means for it. */
export interface Member extends ComparedScenario {
  subject: Subject;
  /** For each output asked. */
  asked: (Output | null)[];
  totals: { cases: Output | null; deaths: Output | null };
  loads: { capacity: Capacity; output: Output; beds: Beds }[];
  view: ViewPlan;
  /** The view's dates, day by day and as levels. */
  daily: ViewPlan;
  /** What a count of people is multiplied by. */
  scale: number;
}

export function populationOf({ model, scenario, population }: ComparedScenario): number | null {
  const parameter = model.parameters.find(({ name }) => name === model.population);
  return population ?? (parameter ? centralValue(scenario, parameter) : null);
}

export function isPer100k({ scenarios, per100k }: ComparisonRequest): boolean {
  const populations = new Set(scenarios.map(populationOf));
  return per100k ?? (populations.size > 1 && !populations.has(null));
}

function isTotal({ kind, measure }: Output): boolean {
  return kind === "cumulative" && (measure === "cases" || measure === "deaths");
}

/** A model may count cases in two ways, so all follow the first that counts them. */
function totalOf(model: Model, { scenarios }: ComparisonRequest, wanted: Measure): Output | null {
  const totals = scenarios.flatMap((compared) => compared.model.outputs.filter(isTotal));
  const first = totals.find(({ measure }) => measure === wanted);
  return first ? counterpartOf(model, first) : null;
}

function askedOutputs({ scenarios, outputs, view = {} }: ComparisonRequest): Output[] {
  return outputs.map((name, k) => {
    const owner = scenarios.find(({ model }) =>
      model.outputs.some((output) => output.name === name),
    );
    const output = findNamed(
      (owner ?? scenarios[0]).model.outputs,
      name,
      "output",
      `outputs[${k}]`,
    );
    if (canView(output, view)) return output;
    throw new InputError(`outputs[${k}]`, `${name} is no running total, so it has no new counts.`);
  });
}

function scaleOf(compared: ComparedScenario, index: number): number {
  const population = populationOf(compared);
  if (population !== null && population > 0) return 100_000 / population;
  throw new InputError(`scenarios[${index}].population`, "Values per 100,000 need a population.");
}

export function membersOf(request: ComparisonRequest): Member[] {
  const wanted = askedOutputs(request);
  const per100k = isPer100k(request);
  const { view = {} } = request;
  return request.scenarios.map((compared, index) => {
    const { model, scenario, uncertainty } = compared;
    const asked = wanted.map((output) => counterpartOf(model, output));
    const totals = {
      cases: totalOf(model, request, "cases"),
      deaths: totalOf(model, request, "deaths"),
    };
    const loads = model.outputs.flatMap((output) => {
      const beds = output.capacity && compared.beds?.[output.capacity];
      return output.capacity && beds ? [{ capacity: output.capacity, output, beds }] : [];
    });
    const needed = [...asked, ...loads.map(({ output }) => output)];
    const outputs = model.outputs.filter((output) => needed.includes(output) || isTotal(output));
    return {
      ...compared,
      subject: subjectOf(model, scenario, outputs, uncertainty),
      asked,
      totals,
      loads,
      view: planView(scenario.start, scenario.days, view),
      daily: planView(scenario.start, scenario.days, { from: view.from, to: view.to }),
      scale: per100k ? scaleOf(compared, index) : 1,
    };
  });
}
