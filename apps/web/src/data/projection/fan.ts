import { addDays } from "@cenario/model/calendar";

type Values = (number | null)[];

const USUAL_WIDTHS = [0.95, 0.8, 0.5];
const DAYS_BEFORE = 56;

function isNear(one: number, other: number): boolean {
  return Math.abs(one - other) < 1e-9;
}

/** The usual central intervals among `all`, widest first, or else the widest that there is. */
export function usualIntervals<Interval extends { width: number }>(all: Interval[]): Interval[] {
  const sorted = all.toSorted((a, b) => b.width - a.width);
  const usual = sorted.filter(({ width }) => USUAL_WIDTHS.some((one) => isNear(one, width)));
  return usual.length > 0 ? usual : sorted.slice(0, 1);
}

export function bandsOf(
  quantiles: { level: number; values: Values }[],
): { width: number; lower: Values; upper: Values }[] {
  return usualIntervals(
    quantiles.flatMap(({ level, values: lower }) => {
      const upper = quantiles.find((other) => isNear(other.level, 1 - level))?.values;
      return upper && level < 0.5 ? { width: 1 - 2 * level, lower, upper } : [];
    }),
  );
}

/** The observations on the projected dates, and in the weeks that led up to them. */
export function around(
  observed: { dates: string[]; values: number[] },
  dates: string[],
): { dates: string[]; values: number[] } {
  const [first, last = ""] = [dates[0], dates.at(-1)];
  const from = first ? addDays(first, -DAYS_BEFORE) : "";
  const isShown = (date = ""): boolean => date >= from && date <= last;
  return {
    dates: observed.dates.filter(isShown),
    values: observed.values.filter((_, at) => isShown(observed.dates[at])),
  };
}
