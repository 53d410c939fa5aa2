import { daysBetween } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { checkChanges, checkDate } from "./check-changes.ts";
import { findNamed, resolveParameters } from "./parameters.ts";
import type { Scenario, Solver } from "./scenario.ts";

const MAX_DAYS = 36_525;
const MAX_FIXED_STEPS = 1_000_000;
const LAST_DATE = "9999-12-31";

function checkBetween(value: number | undefined, min: number, max: number, name: string): void {
  if (value == null || (Number.isFinite(value) && value >= min && value <= max)) return;
  throw new InputError(`solver.${name}`, `${name} must be from ${min} to ${max}.`);
}

function checkSolver(solver: Solver, days: number): void {
  if (solver.method === "dormand-prince") checkBetween(solver.tolerance, 1e-12, 1e-3, "tolerance");
  else if (solver.method !== "rk4") {
    throw new InputError("solver.method", 'The method must be "dormand-prince" or "rk4".');
  } else checkBetween(solver.stepDays, Math.max(0.001, days / MAX_FIXED_STEPS), 1, "stepDays");
}

function checkInput(model: Model, name: string, values: (number | null)[]): void {
  const field = `inputs.${name}`;
  findNamed(model.inputs, name, "input", field);
  const bad = values.findIndex((value) => value !== null && !Number.isFinite(value));
  if (bad >= 0)
    throw new InputError(field, `Day ${bad} of ${name} must be a finite number or null.`);
  if (values.every((value) => value === null)) {
    throw new InputError(field, `${name} has no values. Leave it out to use the model's default.`);
  }
}

/** Throws an InputError that names the first field at fault. */
export function checkScenario(model: Model, scenario: Scenario): void {
  const { start, days } = scenario;
  checkDate(start, "start");
  if (!Number.isInteger(days) || days < 0 || days > MAX_DAYS) {
    throw new InputError("days", `days must be a whole number from 0 to ${MAX_DAYS}.`);
  }
  if (days > daysBetween(start, LAST_DATE)) {
    throw new InputError("days", `A run must end by ${LAST_DATE}.`);
  }
  checkChanges(model, scenario, resolveParameters(model, scenario.parameters ?? {}));
  for (const [name, values] of Object.entries(scenario.inputs ?? {}))
    checkInput(model, name, values);
  if (scenario.solver) checkSolver(scenario.solver, days);
}
