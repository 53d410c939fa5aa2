import type { Model, Parameter } from "../../language/model.ts";
import { InputError } from "../../input-error.ts";
import { findNamed } from "../../scenario/parameters.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import {
  distributionsOf,
  type Distribution,
  type FitDraws,
  type Uncertainty,
} from "../uncertainty.ts";
import { marginalOf } from "./marginal.ts";

/** One independent source of uncertainty: a parameter's distribution, or all of a fit's draws. */
export interface Factor {
  /** Factors with one key share their random numbers. */
  key: string;
  parameters: Parameter[];
  isLogNormal: boolean;
  /** The value of its `index`-th parameter for a random number between 0 and 1. */
  valueAt(level: number, index: number): number;
}

/** No parameter can have this name, and it sorts before those that they can have. */
export const FIT_KEY = "(fit)";

export function centralValue({ parameters = {} }: Scenario, parameter: Parameter): number {
  return Object.hasOwn(parameters, parameter.name) ? parameters[parameter.name] : parameter.default;
}

function fitFactor(model: Model, scenario: Scenario, { rows, best, ...fit }: FitDraws): Factor {
  const parameters = fit.parameters.map((name) =>
    findNamed(model.parameters, name, "parameter", "uncertainty.fit"),
  );
  const central = parameters.map((parameter) => centralValue(scenario, parameter));
  return {
    key: FIT_KEY,
    parameters,
    isLogNormal: false,
    valueAt(level, index) {
      const drawn = rows[Math.floor(level * rows.length)][index];
      if (!best) return drawn;
      return best[index] === 0 ? drawn + central[index] : drawn * (central[index] / best[index]);
    },
  };
}

export function distributionFactor(
  field: string,
  model: Model,
  scenario: Scenario,
  distribution: Distribution,
): Factor {
  const parameter = findNamed(model.parameters, distribution.parameter, "parameter", field);
  const valueAt = marginalOf(distribution, centralValue(scenario, parameter), parameter);
  const isLogNormal = distribution.kind === "log-normal";
  if (valueAt) return { key: parameter.name, parameters: [parameter], isLogNormal, valueAt };
  throw new InputError(
    field,
    `The distribution of ${parameter.name} lies outside its range, ${parameter.min} to ${parameter.max}.`,
  );
}

/** In the order of their keys, so the order in which a user lists them changes nothing. */
export function factorsOf(model: Model, scenario: Scenario, uncertainty: Uncertainty): Factor[] {
  const factors = distributionsOf(uncertainty).map((distribution) =>
    distributionFactor("uncertainty", model, scenario, distribution),
  );
  if (uncertainty.fit) factors.push(fitFactor(model, scenario, uncertainty.fit));
  return factors.sort((a, b) => (a.key < b.key ? -1 : 1));
}
