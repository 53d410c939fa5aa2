import { addDays } from "../../calendar/index.ts";
import { parseModel } from "../../language/parse-model.ts";

export const start = "2020-03-01";
export const day = (offset: number) => addDays(start, offset);

export const modelOf = (body: string) => parseModel(`format: 1\nid: test\n${body}`);

/** The largest difference, as a share of the expected peak. */
export function errorOfPeak(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  const wanted = Array.from(expected);
  const peak = Math.max(...wanted.map(Math.abs)) || 1;
  return Math.max(...wanted.map((value, index) => Math.abs(actual[index] - value))) / peak;
}

/** The largest difference, as a share of the expected value on the same day. */
export function relativeError(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  const errors = Array.from(expected, (value, index) =>
    actual[index] === value ? 0 : Math.abs(actual[index] / value - 1),
  );
  return Math.max(...errors);
}
