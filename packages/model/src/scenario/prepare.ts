import { compile } from "../compiler/compile.ts";
import { CHANGE_NUMBERS, type Structure } from "../compiler/structure.ts";
import { buildSystem } from "../compiler/system.ts";
import { LaneSolver } from "../lanes/lane-solver.ts";
import type { Model } from "../language/model.ts";
import { once } from "../once.ts";
import { Integrator } from "../solver/integrator.ts";
import type { Knots, Plan } from "../solver/program.ts";
import { timedChanges } from "./changes.ts";
import { checkScenario } from "./check-scenario.ts";
import { findNamed, resolveParameters } from "./parameters.ts";
import type { Scenario } from "./scenario.ts";

const DEFAULT_TOLERANCE = 1e-6;
export const DEFAULT_STEP_DAYS = 0.25;
const PROGRAMS_KEPT_PER_MODEL = 32;

/** Shared by all scenarios of one structure. A run sets all of its state, and never yields. */
interface Solvers {
  integrator: Integrator;
  /** Compiled when it is first wanted. */
  lanes: () => LaneSolver | null;
}

/** A checked scenario, split into compiled code and the numbers that the code runs on. */
export interface Prepared extends Solvers {
  outputs: readonly string[];
  given: Float64Array;
  plan: Plan;
}

const compiled = new WeakMap<Model, Map<string, Solvers>>();

function solversFor(model: Model, structure: Structure): Solvers {
  const recent = compiled.get(model) ?? new Map<string, Solvers>();
  compiled.set(model, recent);
  const key = JSON.stringify(structure);
  const solvers = recent.get(key) ?? {
    integrator: new Integrator(compile(model, structure)),
    lanes: once(() => LaneSolver.for(buildSystem(model, structure), structure)),
  };
  recent.delete(key);
  recent.set(key, solvers);
  const [oldest] = recent.keys();
  if (recent.size > PROGRAMS_KEPT_PER_MODEL) recent.delete(oldest);
  return solvers;
}

export function structureOf(scenario: Scenario, outputs: readonly string[]): Structure {
  return {
    outputs,
    changes: timedChanges(scenario).map(({ index, parameter, action, rampDays }) => ({
      parameter,
      action,
      ramps: rampDays > 0,
      trigger: scenario.changes?.[index].trigger?.output ?? null,
    })),
    inputs: Object.keys(scenario.inputs ?? {}).sort(),
    method: scenario.solver?.method ?? "dormand-prince",
  };
}

function knotsOf(series: (number | null)[]): Knots {
  return {
    days: Float64Array.from(series.flatMap((value, day) => (value === null ? [] : [day]))),
    values: Float64Array.from(series.filter((value) => value !== null)),
  };
}

function planOf({ days, solver, inputs, changes }: Scenario, structure: Structure): Plan {
  const isFixed = solver?.method === "rk4";
  return {
    days,
    tolerance: (isFixed ? null : solver?.tolerance) ?? DEFAULT_TOLERANCE,
    fixedStep: isFixed ? (solver.stepDays ?? DEFAULT_STEP_DAYS) : 0,
    inputs: structure.inputs.map((name) => knotsOf(inputs?.[name] ?? [])),
    triggers: (changes ?? []).flatMap(({ trigger }) =>
      trigger ? [{ above: trigger.above, releaseBelow: trigger.releaseBelow ?? -Infinity }] : [],
    ),
  };
}

export function prepare(model: Model, scenario: Scenario, asked?: readonly string[]): Prepared {
  checkScenario(model, scenario);
  asked?.forEach((name, index) => findNamed(model.outputs, name, "output", `outputs[${index}]`));
  const outputs = asked ? [...asked] : model.outputs.map(({ name }) => name);
  const structure = structureOf(scenario, outputs);
  const given = Float64Array.from([
    ...Object.values(resolveParameters(model, scenario.parameters ?? {})),
    ...timedChanges(scenario).flatMap((change) => CHANGE_NUMBERS.map((key) => change[key])),
  ]);
  return {
    outputs,
    ...solversFor(model, structure),
    given,
    plan: planOf(scenario, structure),
  };
}
