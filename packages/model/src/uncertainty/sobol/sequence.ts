import { seededRandom } from "../../random.ts";
import { directionNumbers } from "./direction-numbers.ts";

function reverseBits(bits: number): number {
  bits = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return (bits >>> 16) | (bits << 16);
}

/**
 * Owen's scrambling by hash, after Laine and Karras. Carries only run upwards, so with the bits
 * reversed each digit is flipped by the digits before it alone, which keeps the points even.
 */
function scramble(fraction: number, offset: number, oddFactor: number): number {
  let bits = reverseBits(fraction);
  bits ^= Math.imul(bits, 0x3d20adea);
  bits = Math.imul(bits + offset, oddFactor);
  bits ^= Math.imul(bits, 0x05526c56);
  bits ^= Math.imul(bits, 0x53a22864);
  return reverseBits(bits) >>> 0;
}

/** Gives the coordinates of point `index`, each strictly between 0 and 1. */
export type Sequence = (index: number, into: Float64Array) => void;

/** The chosen dimensions of a scrambled Sobol sequence. Streams of one seed are independent. */
export function sobolSequence(dimensions: readonly number[], seed: number, stream = 0): Sequence {
  const axes = dimensions.map((dimension) => {
    const random = seededRandom(seed, (stream << 16) + dimension);
    return {
      directions: directionNumbers(dimension),
      offset: random.below(2 ** 32) | 0,
      oddFactor: random.below(2 ** 32) | 1,
    };
  });
  return (index, into) => {
    for (let axis = 0; axis < axes.length; axis++) {
      const { directions, offset, oddFactor } = axes[axis];
      let fraction = 0;
      for (let bit = 0; index >> bit !== 0; bit++) {
        fraction ^= directions[bit] & -((index >> bit) & 1);
      }
      into[axis] = (scramble(fraction, offset, oddFactor) + 0.5) / 2 ** 32;
    }
  };
}

/** 0, 1, ... count - 1. */
export function firstDimensions(count: number): number[] {
  return Array.from({ length: count }, (_, dimension) => dimension);
}
