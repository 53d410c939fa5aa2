import { narrow, type Effort } from "./boundary.ts";
import { applyLever, type Lever } from "./lever.ts";
import { drawsFor, type Question } from "./question.ts";
import { valuesAcross, type Span } from "./span.ts";
import { trialOf } from "./trial.ts";

/** Lever values from one to the other, both of which were seen to work. */
export interface Range {
  from: number;
  to: number;
}

export interface Search {
  ranges: Range[];
  /** Where the central run passes the limit least. Null when it fails at every value. */
  closest: number | null;
  /** How many values of the first scan the central run fails at. */
  failedValues: number;
}

/** A scan has `even` values across the span, and `near` from an eighth to eight times its own. */
const CENTRAL = { even: 129, near: 65, rounds: 40, precision: 1e-6 };
const WITH_DRAWS = { even: 13, near: 7, rounds: 20, precision: 2e-4 };
const NEAR = 8;
const ZOOM = { values: 17, times: 3 };
/** Ends of ranges beyond so many from either side stay as the scan found them. */
const ENDS_NARROWED = 2;

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

const effortFor = (question: Question): typeof CENTRAL =>
  drawsFor(question) > 0 ? WITH_DRAWS : CENTRAL;

function scanOf(span: Span, { even, near }: typeof CENTRAL): number[] {
  const factors = valuesAcross({ min: 1 / NEAR, max: NEAR, whole: false }, near, true);
  const nearby = span.whole ? [] : factors.map((factor) => factor * span.own);
  const inside = nearby.filter((value) => value > span.min && value < span.max);
  return ascending([...valuesAcross(span, even), ...inside]);
}

/** Central runs are cheap enough to try every day. */
function centralScan(span: Span): number[] {
  return scanOf(span, span.whole ? { ...CENTRAL, even: span.max - span.min + 1 } : CENTRAL);
}

export function searchRuns(question: Question, span: Span): number {
  const central = centralScan(span).length + ZOOM.values * ZOOM.times;
  const narrowing = 2 * ENDS_NARROWED * effortFor(question).rounds;
  const draws = drawsFor(question);
  return draws === 0
    ? central + narrowing
    : central + (scanOf(span, WITH_DRAWS).length + 1 + narrowing) * draws;
}

/** Looks ever closer round the best value, since a narrow window can lie between two of a scan. */
function closestValue(span: Span, excessAt: (value: number) => number): number {
  let values = centralScan(span);
  for (let zoom = 0; ; zoom++) {
    const excesses = values.map(excessAt);
    const best = excesses.indexOf(Math.min(...excesses));
    if (zoom === ZOOM.times || span.whole) return values[best];
    const [min, max] = [values[best - 1] ?? values[best], values[best + 1] ?? values[best]];
    values = valuesAcross({ min, max, whole: false }, ZOOM.values);
  }
}

function rangesAmong(
  values: number[],
  worksAt: (value: number) => boolean,
  effort: Effort,
): Range[] {
  const works = values.map(worksAt);
  // Each end of a range is the index of a value that works, and of its neighbour that doesn't.
  const ends = works.flatMap((here, k) =>
    [k - 1, k + 1].filter((next) => here && !works[next]).map((next) => [k, next]),
  );
  const edges = ends.map(([k, next], end) => {
    const isOuter = end < ENDS_NARROWED || end >= ends.length - ENDS_NARROWED;
    if (!isOuter || !(next in values)) return values[k];
    return narrow({ works: values[k], fails: values[next] }, worksAt, effort);
  });
  return edges.flatMap((from, end) => (end % 2 === 0 ? [{ from, to: edges[end + 1] }] : []));
}

/** Scans the whole span before it bisects, so it assumes nothing about which way the lever acts. */
export function searchLever(question: Question, lever: Lever, span: Span): Search {
  const { scenario } = question;
  const trial = trialOf(question);
  const excesses = new Map<number, number>();
  const excessAt = (value: number): number => {
    const excess =
      excesses.get(value) ?? trial.outcome(applyLever(scenario, lever, value))?.excess ?? Infinity;
    excesses.set(value, excess);
    return excess;
  };
  const central = drawsFor(question) === 0;
  const worksAt = (value: number): boolean =>
    central ? excessAt(value) <= 0 : trial.works(applyLever(scenario, lever, value));
  const closest = closestValue(span, excessAt);
  const scan = central ? centralScan(span) : scanOf(span, WITH_DRAWS);
  const values = ascending([...scan, closest]);
  return {
    ranges: rangesAmong(values, worksAt, { ...effortFor(question), whole: span.whole }),
    closest: excessAt(closest) === Infinity ? null : closest,
    failedValues: centralScan(span).filter((value) => excessAt(value) === Infinity).length,
  };
}
