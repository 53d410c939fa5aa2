import type { Decision, DecisionRequest } from "./decide.ts";
import { spanOf } from "./span.ts";
import { sweep, type Sweep, type SweptLever } from "./sweep.ts";

export const CURVE_STEPS = 61;
/** The curve goes to this many times the largest value that it must show. */
const REACH = 2;

/** A lever's whole range can be so vast that the answer would be lost in a corner of it. */
function shownRange({ model, scenario, lever }: DecisionRequest, decision: Decision): SweptLever {
  if (lever.kind === "change-start") return lever;
  const span = spanOf("lever", model, scenario, lever);
  const { answer, closest, ranges, beyondHorizon } = decision;
  const edges = ranges
    .flatMap(({ from, to }) => [from, to])
    .filter((value) => value > span.min && value < span.max);
  const marks = [span.own, answer?.value, closest?.value, beyondHorizon?.lastingValue, ...edges];
  const reach = REACH * Math.max(...marks.map((value) => Math.abs(value ?? 0)));
  const { min = Math.max(span.min, -reach), max = Math.min(span.max, reach) } = lever;
  return { ...lever, ...(min < max ? { min, max } : { min: span.min, max: span.max }) };
}

/** The central run along a decision's lever, over a range that shows the answer. */
export function curveAround(request: DecisionRequest, decision: Decision): Sweep {
  const levers = [{ ...shownRange(request, decision), steps: CURVE_STEPS }];
  return sweep({ ...request, probability: undefined, levers });
}
