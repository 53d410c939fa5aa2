import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { findNamed } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { checkChoice, checkNumber, checkWhole } from "./checks.ts";
import { centralValue, distributionFactor } from "./draws/factors.ts";
import {
  distributionsOf,
  UNCERTAINTY_LIMITS,
  type Distribution,
  type FitDraws,
  type Uncertainty,
} from "./uncertainty.ts";

const KINDS = ["within", "uniform", "normal", "log-normal", "triangular"];

function checkRelative(field: string, relative: number | undefined): void {
  if (typeof relative === "number" && relative >= 0 && relative <= 1) return;
  throw new InputError(field, `${field} must be from 0 to 1 (0.1 is ±10%), not ${relative}.`);
}

function checkShape(field: string, distribution: Distribution, central: number): void {
  checkChoice(`${field}.kind`, distribution.kind, KINDS);
  if (distribution.kind === "within") checkRelative(`${field}.relative`, distribution.relative);
  if (distribution.kind === "uniform" || distribution.kind === "triangular") {
    checkNumber(`${field}.min`, distribution.min);
    checkNumber(`${field}.max`, distribution.max, distribution.min);
  }
  if (distribution.kind === "normal") {
    checkNumber(`${field}.mean`, distribution.mean ?? central);
    checkNumber(`${field}.sd`, distribution.sd, 0);
  }
  if (distribution.kind === "log-normal") {
    const { median = central, sdLog } = distribution;
    checkNumber(`${field}.median`, median);
    checkNumber(`${field}.sdLog`, sdLog, 0);
    if (median <= 0) {
      throw new InputError(`${field}.median`, `A log-normal median must exceed 0, not ${median}.`);
    }
  }
  if (distribution.kind === "triangular") {
    const { min, mode = central, max } = distribution;
    if (!(mode >= min && mode <= max)) {
      throw new InputError(`${field}.mode`, `The mode, ${mode}, must be from ${min} to ${max}.`);
    }
  }
}

function checkFit(model: Model, { parameters: names, rows, best }: FitDraws): void {
  const field = "uncertainty.fit";
  if (names.length === 0) throw new InputError(`${field}.parameters`, "The fit has no parameters.");
  if (rows.length === 0) throw new InputError(`${field}.rows`, "The fit has no draws.");
  const parameters = names.map((name, k) =>
    findNamed(model.parameters, name, "parameter", `${field}.parameters[${k}]`),
  );
  const checkRow = (path: string, row: number[]): void => {
    if (row.length !== names.length) {
      throw new InputError(path, `${path} needs a value for each of ${names.join(", ")}.`);
    }
    parameters.forEach(({ name, min, max }, k) => {
      if (Number.isFinite(row[k]) && row[k] >= min && row[k] <= max) return;
      throw new InputError(
        `${path}[${k}]`,
        `${name} must be from ${min} to ${max}, not ${row[k]}.`,
      );
    });
  };
  rows.forEach((row, k) => checkRow(`${field}.rows[${k}]`, row));
  if (best) checkRow(`${field}.best`, best);
}

function checkSettings({ method, draws, seed, parameters = [], relative }: Uncertainty): void {
  if (method !== undefined) {
    checkChoice("uncertainty.method", method, ["sampling", "polynomial-chaos"]);
  }
  if (draws !== undefined) checkWhole("uncertainty.draws", draws, 2, UNCERTAINTY_LIMITS.draws);
  if (seed !== undefined) checkWhole("uncertainty.seed", seed, 0, 2 ** 32 - 1);
  if (parameters.length > 0) checkRelative("uncertainty.relative", relative);
}

/** Throws an `InputError` whose field begins with `uncertainty`. */
export function checkUncertainty(model: Model, scenario: Scenario, uncertainty: Uncertainty): void {
  checkSettings(uncertainty);
  const distributions = distributionsOf(uncertainty);
  const count = distributions.length + (uncertainty.fit ? 1 : 0);
  if (count === 0 || count > UNCERTAINTY_LIMITS.parameters) {
    throw new InputError(
      "uncertainty.parameters",
      `Name from 1 to ${UNCERTAINTY_LIMITS.parameters} uncertain parameters, not ${count}.`,
    );
  }
  const named = new Set<string>();
  const checkOnce = (field: string, name: string): void => {
    if (named.has(name)) throw new InputError(field, `${name} is given uncertainty twice.`);
    named.add(name);
  };
  if (uncertainty.fit) checkFit(model, uncertainty.fit);
  uncertainty.fit?.parameters.forEach((name, k) =>
    checkOnce(`uncertainty.fit.parameters[${k}]`, name),
  );
  const listed = uncertainty.parameters?.length ?? 0;
  distributions.forEach((distribution, k) => {
    const field =
      k < listed ? `uncertainty.parameters[${k}]` : `uncertainty.distributions[${k - listed}]`;
    const parameter = findNamed(model.parameters, distribution.parameter, "parameter", field);
    checkOnce(field, parameter.name);
    checkShape(field, distribution, centralValue(scenario, parameter));
    distributionFactor(field, model, scenario, distribution);
  });
}
