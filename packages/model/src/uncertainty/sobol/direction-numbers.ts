import { seededRandom } from "../../random.ts";

/** A sequence has 2 ** BITS points. */
export const BITS = 20;

/**
 * Sobol's construction leaves the first direction numbers of each dimension free. For each
 * dimension this is the random choice that best evens out its pairs with the earlier ones, as
 * found by `testing/best-choices.ts`. Changing it changes every stored band.
 */
export const BEST_CHOICES: readonly number[] = [
  0, 0, 0, 1, 4, 15, 18, 102, 83, 28, 126, 84, 103, 101, 20, 86, 27, 54, 91, 58, 106, 59, 36, 84,
  110, 105, 32, 17, 87, 0, 79, 67, 87, 96, 48, 122, 3, 17, 60, 125, 67, 100, 109, 38, 55, 24, 76,
  39, 74, 92, 14, 23, 109, 123, 121, 126, 82, 45, 92, 14, 19, 35, 92, 19, 105, 13, 113, 34, 126, 79,
  32, 104, 94, 106, 120, 33, 54, 26, 78, 25, 96, 108, 61, 54, 91, 127, 58, 96, 6, 67, 11, 94, 29,
  62, 95, 7, 76, 33, 109, 84, 26, 116, 53, 117, 96, 47, 100, 38, 122, 94, 41, 15, 6, 60, 118, 16,
  66, 113, 83, 87, 78, 46, 108, 32, 40, 57, 96, 12,
];

const degreeOf = (polynomial: number): number => 31 - Math.clz32(polynomial);

/** Over GF(2), with bit k as the coefficient of x^k: the powers of x take the longest cycle. */
function isPrimitive(polynomial: number): boolean {
  const size = 1 << degreeOf(polynomial);
  let power = 1;
  let period = 0;
  do {
    power <<= 1;
    if (power & size) power ^= polynomial;
    period++;
  } while (power !== 1);
  return period === size - 1;
}

const primitives = [0b11];

function primitivePolynomial(index: number): number {
  for (let next = primitives[primitives.length - 1] + 2; primitives.length <= index; next += 2) {
    if (isPrimitive(next)) primitives.push(next);
  }
  return primitives[index];
}

/** What each bit of a point's index adds to its coordinate, as a 32-bit binary fraction. */
export function directionNumbers(dimension: number, choice = BEST_CHOICES[dimension]): Int32Array {
  if (dimension === 0) return Int32Array.from({ length: BITS }, (_, bit) => 1 << (31 - bit));
  const polynomial = primitivePolynomial(dimension - 1);
  const degree = degreeOf(polynomial);
  const random = seededRandom(choice, dimension);
  const directions = new Int32Array(BITS);
  for (let bit = 0; bit < degree; bit++) {
    directions[bit] = (2 * random.below(1 << bit) + 1) << (31 - bit);
  }
  for (let bit = degree; bit < BITS; bit++) {
    directions[bit] = directions[bit - degree] >>> degree;
    for (let back = 1; back <= degree; back++) {
      if ((polynomial >> (degree - back)) & 1) directions[bit] ^= directions[bit - back];
    }
  }
  return directions;
}
