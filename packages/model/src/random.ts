/** A seeded stream of random numbers, the same on every machine. */
export interface Random {
  /** In [0, 1). */
  uniform(): number;
  /** A whole number in [0, count). */
  below(count: number): number;
  /** Of mean 0 and standard deviation 1. */
  normal(): number;
}

/** Spreads close integers far apart, so that seeds 1 and 2 share nothing. */
export function mix32(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

const GOLDEN_RATIO_BITS = 0x9e3779b9;

/** Chris Doty-Humphrey's sfc32. Streams of one seed are independent, so work can be split. */
export function seededRandom(seed: number, stream = 0): Random {
  const state = Int32Array.of(
    mix32(seed + GOLDEN_RATIO_BITS),
    mix32(stream + 1),
    GOLDEN_RATIO_BITS,
    1,
  );
  const uniform = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  };
  for (let warmUp = 0; warmUp < 15; warmUp++) uniform();
  return {
    uniform,
    below: (count) => Math.floor(uniform() * count),
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}
