import { addDays, isCalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Model, Parameter } from "../language/model.ts";
import { applyChange, timedChanges, type TimedChange } from "./changes.ts";
import { checkValue, describeRange, findNamed } from "./parameters.ts";
import type { Change, Scenario, Trigger } from "./scenario.ts";

const MAX_CHANGES = 500;
const MAX_RAMP_DAYS = 36_500;
/** Overlapping ramps multiply into a curve, whose extreme can lie between their ends. */
const SAMPLES_BETWEEN_KINKS = 16;
const ROUNDING = 1e-12;

export function checkDate(date: string, field: string): void {
  if (isCalendarDate(date)) return;
  throw new InputError(field, `"${date}" is not a calendar date. Write it as YYYY-MM-DD.`);
}

function checkTrigger(model: Model, { output, above, releaseBelow }: Trigger, field: string): void {
  findNamed(model.outputs, output, "output", `${field}.output`);
  if (!Number.isFinite(above))
    throw new InputError(`${field}.above`, "above must be a finite number.");
  if (releaseBelow != null && !(Number.isFinite(releaseBelow) && releaseBelow < above)) {
    const message = `releaseBelow must be less than above, ${above}, or the change would never settle.`;
    throw new InputError(`${field}.releaseBelow`, message);
  }
}

function checkChange(model: Model, change: Change, field: string): void {
  const { from, until, set, scale, rampDays, trigger } = change;
  const parameter = findNamed(
    model.parameters,
    change.parameter,
    "parameter",
    `${field}.parameter`,
  );
  if (!parameter.changeable) {
    const fault = `${parameter.name} only sets the model up, so it cannot change on a date.`;
    throw new InputError(`${field}.parameter`, `${fault} Set it among the parameters instead.`);
  }
  checkDate(from, `${field}.from`);
  if (until != null) {
    checkDate(until, `${field}.until`);
    if (until <= from)
      throw new InputError(`${field}.until`, `until must be later than from, ${from}.`);
  }
  if ((set == null) === (scale == null)) {
    throw new InputError(field, "A change needs exactly one of set and scale.");
  }
  if (set != null) checkValue(parameter, set, `${field}.set`);
  if (scale != null && !Number.isFinite(scale)) {
    throw new InputError(`${field}.scale`, "scale must be a finite number.");
  }
  if (
    rampDays != null &&
    !(Number.isFinite(rampDays) && rampDays >= 0 && rampDays <= MAX_RAMP_DAYS)
  ) {
    throw new InputError(`${field}.rampDays`, `rampDays must be from 0 to ${MAX_RAMP_DAYS}.`);
  }
  if (trigger != null) checkTrigger(model, trigger, `${field}.trigger`);
}

function timesToCheck(changes: TimedChange[], days: number): number[] {
  const kinks = changes.flatMap(({ from, until, rampDays }) => [from, from + rampDays, until]);
  const times = [...new Set([0, days, ...kinks.filter((time) => time > 0 && time < days)])];
  times.sort((a, b) => a - b);
  return times.flatMap((time, index) => {
    if (time === days) return [time];
    const gap = times[index + 1] - time;
    const ramping = changes.filter(({ from, rampDays }) => from <= time && time < from + rampDays);
    const samples = ramping.length > 1 ? SAMPLES_BETWEEN_KINKS : 1;
    const between = Array.from({ length: samples }, (_, sample) => time + (gap * sample) / samples);
    return [...between, time + gap * (1 - 1e-9)];
  });
}

/** Follows the least and the greatest value at a time, as any trigger may be on or off. */
function findExcess(
  { min, max }: Parameter,
  base: number,
  changes: TimedChange[],
  time: number,
): { value: number; culprit: TimedChange } | null {
  const slack = ROUNDING * Math.max(Math.abs(min), Math.abs(max));
  let [least, greatest] = [base, base];
  let culprit = changes[0];
  for (const change of changes) {
    if (time < change.from || time >= change.until) continue;
    const a = applyChange(least, change, time);
    const b = applyChange(greatest, change, time);
    least = Math.min(a, b, change.isTriggered ? least : Infinity);
    greatest = Math.max(a, b, change.isTriggered ? greatest : -Infinity);
    culprit = change;
  }
  const value = [least, greatest].find((each) => !(each >= min - slack && each <= max + slack));
  return value === undefined ? null : { value, culprit };
}

function checkCombinedEffect(
  parameter: Parameter,
  base: number,
  changes: TimedChange[],
  scenario: Scenario,
): void {
  for (const time of timesToCheck(changes, scenario.days)) {
    const excess = findExcess(parameter, base, changes, time);
    if (!excess) continue;
    const { index, action } = excess.culprit;
    const subject = changes.length > 1 ? "Together, the changes take" : "The change takes";
    const value = Number(excess.value.toPrecision(6));
    const date = addDays(scenario.start, Math.ceil(time));
    const message = `${subject} ${parameter.name} to ${value} by ${date}, outside ${describeRange(parameter)}.`;
    throw new InputError(`changes[${index}].${action}`, message);
  }
}

export function checkChanges(
  model: Model,
  scenario: Scenario,
  values: Record<string, number>,
): void {
  const changes = scenario.changes ?? [];
  if (changes.length > MAX_CHANGES) {
    throw new InputError("changes", `A scenario has at most ${MAX_CHANGES} changes.`);
  }
  changes.forEach((change, index) => checkChange(model, change, `changes[${index}]`));
  const timed = timedChanges(scenario);
  for (const parameter of model.parameters) {
    const own = timed.filter((change) => change.parameter === parameter.name);
    if (own.length > 0) checkCombinedEffect(parameter, values[parameter.name], own, scenario);
  }
}
