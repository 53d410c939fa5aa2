import type { Axis } from "../problem/axis.ts";
import type { Estimate, UndeterminedReason } from "../result.ts";
import type { Profile } from "./profile.ts";

/** An interval that keeps more than this share of the range searched has told little. */
const MOST_OF_RANGE = 0.5;
/** A value that is unsure by more than this factor is not a number to act on. */
export const WIDE_FACTOR = 3;
/** No factor describes an interval that reaches 0, so it is wide from this share of the range. */
const WIDE_FROM_ZERO = 0.1;
/** As near as a search goes to a bound on which the model fails. */
const ON_BOUND = 1e-6;

export function estimateOf(axis: Axis, at: number, index: number, profile?: Profile): Estimate {
  const reason = profile ? whyUndetermined(axis, index, profile) : "not-assessed";
  return {
    name: axis.name,
    value: axis.valueAt(at),
    bounds: [axis.lower, axis.upper],
    onBound: at <= ON_BOUND ? "lower" : at >= 1 - ON_BOUND ? "upper" : null,
    interval: profile
      ? [axis.valueAt(profile.low[index]), axis.valueAt(profile.high[index])]
      : null,
    determined: reason === null,
    reason,
  };
}

function whyUndetermined(axis: Axis, index: number, profile: Profile): UndeterminedReason | null {
  const { low, high, reach } = profile;
  const share = high[index] - low[index];
  // However narrow its interval, only the bounds of other parameters made it so.
  if (reach.together > 1 && reach.alone < MOST_OF_RANGE / 2) return "trade-off";
  if (share > MOST_OF_RANGE) return "flat";
  const [from, to] = [axis.valueAt(low[index]), axis.valueAt(high[index])];
  const reachesZero = from <= 0 && to >= 0;
  const factor = Math.max(to / from, from / to);
  return (reachesZero ? share > WIDE_FROM_ZERO : factor > WIDE_FACTOR) ? "wide" : null;
}
