import { orthonormalBasis, projectOut } from "../../optimise/linear-algebra.ts";
import type { Estimate, TradeOff } from "../result.ts";
import type { Assessment } from "./assess.ts";
import type { Profile } from "./profile.ts";

/** From -1 to 1, for two parameters by their axes. */
type Correlation = (a: number, b: number) => number;

const STRONG = 0.9;
const NOTABLE = 0.6;

/** The pairs of parameters that make up for each other, strongest first. */
export function tradeOffsOf(estimates: Estimate[], assessment: Assessment): TradeOff[] {
  const [across, along] = [acrossIntervals(assessment.profiles), alongRidges(assessment)];
  const pairs = estimates
    .flatMap((_, a) => estimates.map((_, b) => [a, b]).slice(a + 1))
    .map(([a, b]) => {
      const correlation =
        Math.abs(along(a, b)) > Math.abs(across(a, b)) ? along(a, b) : across(a, b);
      const strength = Math.min(Math.abs(correlation), 1);
      return { members: [estimates[a], estimates[b]], rises: correlation > 0, strength };
    })
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength);
  // A parameter that many others undo between them still gets its closest partner named.
  const closest = estimates
    .filter(({ reason }) => reason === "trade-off")
    .map((estimate) => pairs.find(({ members }) => members.includes(estimate)));
  return pairs
    .filter((pair) => {
      const least = pair.members.every(({ determined }) => determined) ? STRONG : NOTABLE;
      return pair.strength >= least || closest.includes(pair);
    })
    .map(({ members, rises, strength }) => ({
      parameters: [members[0].name, members[1].name],
      direction: rises ? "together" : "opposite",
      strength,
    }));
}

/**
 * How much of its interval each crosses when the other is made to cross its own. For a linear
 * model this is the correlation of the two estimates.
 */
function acrossIntervals(profiles: Profile[]): Correlation {
  const travel = (moved: number, follower: number): number =>
    profiles[moved].high[follower] - profiles[moved].low[follower];
  const follows = (moved: number, follower: number): number =>
    travel(moved, follower) / (travel(follower, follower) || Infinity);
  return (a, b) => Math.sign(follows(a, b)) * Math.sqrt(Math.max(follows(a, b) * follows(b, a), 0));
}

/** Their correlation over the moves that leave the curve as it is, which noise can mask. */
function alongRidges({ around, profiles }: Assessment): Correlation {
  const gradients = Array.from(around.weights, (weight, term) =>
    Float64Array.from(around.effects, (effect) => Math.sqrt(weight) * effect[term]),
  );
  const allowance = Math.min(...profiles.map(({ reach }) => reach.allowance));
  const felt = orthonormalBasis(gradients, 1e-3 * Math.sqrt(allowance));
  const ridges = profiles.map(({ low, high }, axis) => {
    const direction = new Float64Array(profiles.length).fill(1, axis, axis + 1);
    const length = projectOut(direction, felt);
    return length > 0.1 * (high[axis] - low[axis]) + 1e-6 ? { direction, length } : null;
  });
  return (a, b) =>
    ridges[a] && ridges[b] ? ridges[a].direction[b] / (ridges[a].length * ridges[b].length) : 0;
}
