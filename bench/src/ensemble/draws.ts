import { MODEL } from "./seiris.ts";

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/** Rows in which each parameter that is not fixed lies evenly within 10% of its default. */
export function drawRows(count: number): Float64Array {
  const rows = Array.from({ length: count }, (_, draw) =>
    MODEL.parameters.map((parameter, axis) => {
      const level = ((draw + 1) * Math.sqrt(PRIMES[axis])) % 1;
      return parameter.default * (parameter.changeable ? 0.9 + 0.2 * level : 1);
    }),
  );
  return Float64Array.from(rows.flat());
}
