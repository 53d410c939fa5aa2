import { InputError } from "../../input-error.ts";
import type { Model } from "../../language/model.ts";
import { SERIES_KINDS } from "../../observations/series.ts";
import {
  checkChoice,
  checkDate,
  checkFields,
  checkInteger,
  checkList,
  checkNumber,
  checkObject,
  refuse,
} from "./checks.ts";
import { FIT_METHODS, FIT_OBJECTIVES } from "./job.ts";
import { modelOf } from "./model-of.ts";

const JOB_FIELDS = [
  ...["model", "start", "inherit", "parameters", "free", "observed", "window", "inputs"],
  ...["changes", "solver", "objective", "method", "seed", "draws"],
];
const MOST_DRAWS = 10_000;

/** Checks a job as it came from JSON, and returns its model. The engine checks the scenario. */
export function checkJob(value: unknown): Model {
  const job = checkFields("", value, JOB_FIELDS);
  const model = modelOf(job.model);
  checkDate("start", job.start);
  checkFree(model, job.free);
  checkObserved(model, job.observed);
  if (job.parameters !== undefined) checkValues("parameters", model, job.parameters);
  if (job.inherit !== undefined) checkInheritance(model, job.inherit);
  if (job.window !== undefined) checkWindow("window", job.window);
  if (job.inputs !== undefined) checkInputs(job.inputs);
  if (job.changes !== undefined) checkChanges(job.changes);
  if (job.solver !== undefined) checkObject("solver", job.solver);
  if (job.objective !== undefined) checkChoice("objective", job.objective, FIT_OBJECTIVES);
  if (job.method !== undefined) checkChoice("method", job.method, FIT_METHODS);
  if (job.seed !== undefined) checkInteger("seed", job.seed, 0, 2 ** 32 - 1);
  if (job.draws !== undefined) checkInteger("draws", job.draws, 0, MOST_DRAWS);
  return model;
}

function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

function checkValues(field: string, model: Model, value: unknown): void {
  const values = checkFields(field, value, namesOf(model.parameters));
  for (const name of Object.keys(values)) checkNumber(`${field}.${name}`, values[name]);
}

function checkFree(model: Model, value: unknown): void {
  const free = checkFields("free", value, namesOf(model.parameters));
  if (Object.keys(free).length === 0) throw new InputError("free", "Free at least one parameter.");
  for (const { name, min, max } of model.parameters) {
    if (!Object.hasOwn(free, name)) continue;
    const [field, bounds] = [`free.${name}`, free[name]];
    if (!Array.isArray(bounds) || bounds.length !== 2) refuse(field, "[lower, upper]", bounds);
    const [lower, upper] = bounds.map((bound, end) => checkNumber(`${field}[${end}]`, bound));
    if (lower >= upper) refuse(field, "a lower bound and then a higher one", bounds);
    if (lower < min || upper > max) refuse(field, `within ${min} to ${max}`, bounds);
  }
}

function checkObserved(model: Model, value: unknown): void {
  const entries = Object.entries(checkFields("observed", value, namesOf(model.outputs)));
  if (entries.length === 0) throw new InputError("observed", "Give at least one series.");
  for (const [name, series] of entries) {
    if (Array.isArray(series)) checkDailyValues(`observed.${name}`, series);
    else checkObservations(`observed.${name}`, series);
  }
}

function checkObservations(field: string, value: unknown): void {
  const { values, kind, weight } = checkFields(field, value, ["values", "kind", "weight"]);
  checkDailyValues(`${field}.values`, values);
  if (kind !== undefined) checkChoice(`${field}.kind`, kind, SERIES_KINDS);
  if (weight !== undefined && checkNumber(`${field}.weight`, weight) <= 0) {
    refuse(`${field}.weight`, "above 0", weight);
  }
}

function checkDailyValues(field: string, values: unknown): void {
  for (const [day, value] of checkList(field, values).entries()) {
    if (value !== null && !Number.isFinite(value)) {
      refuse(`${field}[${day}]`, "a number or null", value);
    }
  }
}

function checkInputs(value: unknown): void {
  for (const [name, values] of Object.entries(checkObject("inputs", value))) {
    checkDailyValues(`inputs.${name}`, values);
  }
}

function checkChanges(value: unknown): void {
  const fields = ["parameter", "from", "until", "set", "scale", "rampDays", "trigger"];
  for (const [index, item] of checkList("changes", value).entries()) {
    const { from, until } = checkFields(`changes[${index}]`, item, fields);
    checkDate(`changes[${index}].from`, from);
    if (until !== undefined) checkDate(`changes[${index}].until`, until);
  }
}

function checkWindow(field: string, value: unknown): void {
  const [first, last] = ["first", "last"].map((end) => {
    const date = checkFields(field, value, ["first", "last"])[end];
    return date === undefined ? undefined : checkDate(`${field}.${end}`, date);
  });
  if (first && last && last < first) refuse(`${field}.last`, `${first} or later`, last);
}

/** Other fields are let through, so that a fit's result can be given whole. */
function checkInheritance(model: Model, value: unknown): void {
  const { parameters, undetermined = [], warnings = [], ...rest } = checkObject("inherit", value);
  checkValues("inherit.parameters", model, parameters);
  checkNames("inherit.undetermined", model, undetermined);
  for (const [index, warning] of checkList("inherit.warnings", warnings).entries()) {
    const field = `inherit.warnings[${index}]`;
    checkNames(`${field}.parameters`, model, checkObject(field, warning).parameters);
  }
  if (rest.lastObserved !== undefined) checkDate("inherit.lastObserved", rest.lastObserved);
  if (rest.draws !== undefined) checkDraws("inherit.draws", model, rest.draws);
}

function checkDraws(field: string, model: Model, value: unknown): void {
  const draws = checkFields(field, value, ["parameters", "rows", "best"]);
  const names = checkNames(`${field}.parameters`, model, draws.parameters);
  for (const [index, row] of checkList(`${field}.rows`, draws.rows).entries()) {
    const isValid = Array.isArray(row) && row.length === names.length && row.every(Number.isFinite);
    if (!isValid) refuse(`${field}.rows[${index}]`, `a list of ${names.length} numbers`, row);
  }
}

function checkNames(field: string, model: Model, value: unknown): unknown[] {
  const names = checkList(field, value);
  names.forEach((name, i) => checkChoice(`${field}[${i}]`, name, namesOf(model.parameters)));
  return names;
}
