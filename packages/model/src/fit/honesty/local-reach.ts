import { dot, orthonormalBasis, projectOut, scale } from "../../optimise/linear-algebra.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

/** How far a parameter could move, in ranges searched, if the model were linear and unbounded. */
export interface LocalReach {
  /** With the other parameters held. */
  alone: number;
  /** With the others making up for it. */
  together: number;
  /** The misfit that noise would explain along that way. */
  allowance: number;
}

/** Finite differences can't resolve a smaller part of an effect. */
const RESOLUTION = 1e-5;

export function localReach(around: Neighbourhood, axis: number): LocalReach {
  const roots = around.weights.map(Math.sqrt);
  const effects = around.effects.map((effect) => effect.map((change, i) => change * roots[i]));
  const allowanceOf = (effect: Float64Array): number =>
    around.allowance(effect.map((change, i) => change / roots[i]));

  const own = effects[axis];
  const [size, allowance] = [Math.sqrt(dot(own, own)), allowanceOf(own)];
  const alone = Math.sqrt(allowance) / size;
  // A parameter with no effect to speak of has only rounding error to offer as a substitute.
  const others = effects.filter(
    (effect, other) => other !== axis && dot(effect, effect) > 1e-4 * allowanceOf(effect),
  );
  for (const effect of others) scale(effect, 1 / Math.sqrt(dot(effect, effect)));
  const unique = projectOut(own, orthonormalBasis(others, RESOLUTION));
  if (unique <= RESOLUTION * size) return { alone, together: Infinity, allowance };
  return { alone, together: Math.sqrt(allowanceOf(own)) / unique, allowance: allowanceOf(own) };
}
