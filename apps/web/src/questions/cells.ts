import type { Cell } from "@cenario/charts/sweep";
import type { Sweep } from "./question.ts";
import type { Wording } from "./wording.ts";

/** A value for each lever. */
export function valuesAt({ axes }: Sweep, { column, row }: Cell): number[] {
  return axes.map(({ values }, k) => values[k === 0 ? column : row] ?? 0);
}

/** A decision with a probability draws the central run, which doesn't tell what works. */
export function isWithin({ question }: Wording, sweep: Sweep, cell: Cell): boolean | null {
  const { decision, probability } = question;
  if (!decision || probability === null) return sweep.within?.[cell.row]?.[cell.column] ?? null;
  const [value = 0] = valuesAt(sweep, cell);
  return decision.ranges.some(({ from, to }) => from <= value && value <= to);
}

/** What comes of a cell, in a few short phrases. */
export function readingsAt(words: Wording, sweep: Sweep, cell: Cell): string[] {
  const { t, format } = words;
  const at = <Value>(grid: (Value | null)[][] | null): Value | null =>
    grid?.[cell.row]?.[cell.column] ?? null;
  const [date, probability, within] = [
    at(sweep.peakDate),
    at(sweep.probability),
    isWithin(words, sweep, cell),
  ];
  const [works, fails] =
    words.question.probability === null ? [t.within, t.over] : [t.likely, t.unlikely];
  return [
    date === null ? t.failed : t.peakOn(format.number(at(sweep.peak)), format.date(date)),
    probability !== null && t.probability(format.percent(probability)),
    within !== null && (within ? works : fails),
    at(sweep.stillRising) === true && t.stillRising,
  ].filter((phrase) => phrase !== false);
}
