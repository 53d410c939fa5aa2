import {
  InputError,
  parameterPath,
  simulate,
  transmissionParameters,
  type Change,
  type Model,
  type Parameter,
  type Scenario,
} from "@cenario/model";
import { addDays, daysBetween, type CalendarDate } from "@cenario/model/calendar";

export interface Proposal {
  change: Change;
  /** It acts on infection and makes the epidemic worse, as relaxing a measure does. */
  relaxes: boolean;
}

const ABOUT_CONTACTS = /contact|contato|isola|distanc|mobil/i;
const ABOUT_TRANSMISSION = /^beta|^R_?0|\b(rate|taxa)\b|reprodu/i;
const A_TIME = /^(days?|dias?)$/i;
const FACTORS = [1.5, 0.5, 1.2, 0.8];
const MOST_TRIED = 12;
const RAMP_DAYS = 7;
const NOTICEABLE = 1e-3;

/** How much a parameter looks like the lever that a measure pulls, from 0 to 3. */
function rankOf({ name, meaning, unit }: Parameter, transmits: boolean): number {
  if (!transmits || A_TIME.test(unit)) return 0;
  if (ABOUT_TRANSMISSION.test(`${name} ${meaning}`)) return 2;
  return ABOUT_CONTACTS.test(meaning) ? 3 : 1;
}

/** The output by which an epidemic is worse or better. */
function burdenOutput({ outputs }: Model): string {
  const total = outputs.find(
    ({ kind, measure }) => kind === "cumulative" && (measure === "cases" || measure === "deaths"),
  );
  return (total ?? outputs.find(({ measure }) => measure) ?? outputs[0]).name;
}

/** The day after what is known, if that leaves time to act; else a day before the steepest rise. */
function dayToAct(values: Float64Array, known: number): number {
  const days = values.length - 1;
  if (known >= 0 && known + RAMP_DAYS < days) return known + 1;
  const rises = values.map((value, day) => (day === 0 ? 0 : value - values[day - 1]));
  const steepest = rises.indexOf(Math.max(...rises));
  return Math.min(days, Math.max(1, Math.round(Math.min(days / 3, steepest / 2))));
}

/** A first what-if for any model, found by trying its likeliest levers. Null if it has none. */
export function proposeChange(
  model: Model,
  scenario: Scenario,
  knownUntil: CalendarDate | null,
): Proposal | null {
  const output = burdenOutput(model);
  const run = (added: Change[]): Float64Array => {
    const changes = [...(scenario.changes ?? []), ...added];
    return simulate(model, { ...scenario, changes }, { outputs: [output] }).series[output];
  };
  const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);
  const before = run([]);
  const day = dayToAct(before, knownUntil ? daysBetween(scenario.start, knownUntil) : -1);
  const timing = { from: addDays(scenario.start, day), rampDays: RAMP_DAYS };

  function effectOf(change: Change): number | null {
    try {
      return sum(run([change])) / sum(before) - 1 || 0;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  function changesOf({ name, min, max }: Parameter): Change[] {
    if (parameterPath(model, scenario, name)[day] === 0) {
      return [{ parameter: name, ...timing, set: Math.max(min, Math.min(1, max) / 2) }];
    }
    return FACTORS.map((scale) => ({ parameter: name, ...timing, scale }));
  }

  const transmitting = transmissionParameters(model);
  const trials = model.parameters
    .filter(({ changeable }) => changeable)
    .map((parameter) => ({ parameter, rank: rankOf(parameter, transmitting.includes(parameter)) }))
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MOST_TRIED)
    .flatMap(({ parameter, rank }) =>
      changesOf(parameter).flatMap((change) => {
        const effect = effectOf(change);
        return effect === null ? [] : { change, rank, effect, worsens: effect > NOTICEABLE };
      }),
    )
    .sort((a, b) => +b.worsens - +a.worsens || b.rank - a.rank || b.effect - a.effect);
  const best = trials.at(0);
  return best ? { change: best.change, relaxes: best.worsens && best.rank > 0 } : null;
}
