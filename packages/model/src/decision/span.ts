import { daysBetween } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { findNamed } from "../scenario/parameters.ts";
import { checkDate } from "../scenario/check-changes.ts";
import type { Change, Scenario } from "../scenario/scenario.ts";
import { checkChoice, checkNumber } from "../uncertainty/checks.ts";
import { centralValue } from "../uncertainty/draws/factors.ts";
import type { Lever } from "./lever.ts";

/** The values that a lever can take. */
export interface Span {
  min: number;
  max: number;
  /** Days have no fractions. */
  whole: boolean;
  /** The scenario's own value. A parameter's range can be vast, and this tells its real scale. */
  own: number;
}

type Range = Pick<Span, "min" | "max">;

function changeAt(field: string, { changes = [] }: Scenario, index: number): Change {
  if (Number.isInteger(index) && index >= 0 && index < changes.length) return changes[index];
  throw new InputError(
    `${field}.change`,
    `There is no change ${index}: the scenario has ${changes.length}, counted from 0.`,
  );
}

function numericSpan(field: string, lever: Partial<Range>, range: Range, own: number): Span {
  const { min = range.min, max = range.max } = lever;
  for (const [end, value] of Object.entries({ min, max })) {
    if (Math.abs(value) === Infinity) {
      throw new InputError(`${field}.${end}`, `This lever has no ${end} of its own, so give one.`);
    }
    checkNumber(`${field}.${end}`, value);
    if (value < range.min || value > range.max) {
      throw new InputError(`${field}.${end}`, `${value} is outside ${range.min} to ${range.max}.`);
    }
  }
  if (min >= max)
    throw new InputError(`${field}.max`, `The max, ${max}, must exceed the min, ${min}.`);
  return { min, max, whole: false, own };
}

function daySpan(field: string, scenario: Scenario, lever: Lever & { kind: "change-start" }): Span {
  const { from, until } = changeAt(field, scenario, lever.change);
  const { start, days } = scenario;
  const last = until && !lever.keepLength ? Math.min(days, daysBetween(start, until) - 1) : days;
  const dayOf = (end: "earliest" | "latest"): number | undefined => {
    const date = lever[end];
    if (date === undefined) return undefined;
    checkDate(date, `${field}.${end}`);
    const day = daysBetween(start, date);
    if (day >= 0 && day <= last) return day;
    throw new InputError(
      `${field}.${end}`,
      `${date} is outside the scenario, or after the change ends.`,
    );
  };
  const [min, max] = [dayOf("earliest") ?? 0, dayOf("latest") ?? last];
  if (min >= max)
    throw new InputError(`${field}.latest`, "The latest date must follow the earliest.");
  return { min, max, whole: true, own: daysBetween(start, from) };
}

/** Throws an `InputError` under `field` if the lever doesn't suit the scenario. */
export function spanOf(field: string, model: Model, scenario: Scenario, lever: Lever): Span {
  checkChoice(`${field}.kind`, lever.kind, ["parameter", "change-size", "change-start"]);
  if (lever.kind === "change-start") return daySpan(field, scenario, lever);
  if (lever.kind === "parameter") {
    const parameter = findNamed(
      model.parameters,
      lever.parameter,
      "parameter",
      `${field}.parameter`,
    );
    return numericSpan(field, lever, parameter, centralValue(scenario, parameter));
  }
  const { parameter: name, set, scale } = changeAt(field, scenario, lever.change);
  const parameter = findNamed(model.parameters, name, "parameter", field);
  if (scale == null) return numericSpan(field, lever, parameter, set ?? 0);
  // Another change may have moved the value that is scaled, so given ends are taken on trust here.
  const scaled = centralValue(scenario, parameter);
  const {
    min = scaled > 0 ? Math.max(0, parameter.min / scaled) : 0,
    max = scaled > 0 ? parameter.max / scaled : Infinity,
  } = lever;
  return numericSpan(field, {}, { min, max }, scale);
}

/** `count` values from one end to the other, or fewer where there are fewer days. */
export function valuesAcross(
  { min, max, whole }: Omit<Span, "own">,
  count: number,
  logarithmic = false,
): number[] {
  const values = Array.from({ length: count }, (_, k) => {
    if (k === 0 || k === count - 1) return k === 0 ? min : max;
    const share = k / (count - 1);
    const value = logarithmic ? min * (max / min) ** share : min + share * (max - min);
    // Twelve digits turn 0.30000000000000004 into the 0.3 that a user would type.
    return whole ? Math.round(value) : Number(value.toPrecision(12));
  });
  return [...new Set(values)];
}
