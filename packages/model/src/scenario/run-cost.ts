import { definitionsOf } from "../language/definitions.ts";
import type { Model } from "../language/model.ts";
import { walk } from "../language/syntax.ts";
import { DEFAULT_STEP_DAYS } from "./prepare.ts";
import type { Scenario } from "./scenario.ts";

const NODES_IN_A_CHANGE = 10;
const USUAL_TOLERANCE = 1e-6;

/** Relative to the default solver, which takes about one step a day. */
function stepsADay({ solver }: Scenario): number {
  if (solver?.method === "rk4") return 1 / (solver.stepDays ?? DEFAULT_STEP_DAYS);
  return Math.max(1, (USUAL_TOLERANCE / (solver?.tolerance ?? USUAL_TOLERANCE)) ** (1 / 5));
}

/** The rough work of one run, in formula nodes times days. Very fast rates cost more than this. */
export function runCost(model: Model, scenario: Scenario): number {
  const formulas = [...model.flows.map(({ rate }) => rate), ...definitionsOf(model).values()];
  const nodes = formulas.reduce((count, { syntax }) => count + [...walk(syntax)].length, 0);
  const size =
    nodes + model.compartments.length + NODES_IN_A_CHANGE * (scenario.changes?.length ?? 0);
  return Math.ceil(size * (scenario.days + 1) * stepsADay(scenario));
}
