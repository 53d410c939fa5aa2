import { addDays, type CalendarDate } from "../../calendar/index.ts";
import { FIT_KEY } from "../draws/factors.ts";
import { respondAt, type Response, type Subject } from "../draws/subject.ts";
import { firstDimensions, sobolSequence } from "../sobol/sequence.ts";
import { rounded } from "../survey/rounding.ts";
import { errorsByDay, TOLERANCE } from "./accuracy.ts";
import { basisOf, termCount } from "./basis.ts";
import { columnOf, surrogateOf, type Point } from "./surrogate.ts";

/** How polynomial chaos fared on runs that it was not built from. */
export interface ChaosReport {
  /** Why sampling took over, or null if it didn't. */
  handover: "poor-fit" | "failed-runs" | "fit-draws" | "too-many-parameters" | null;
  /** Of the closest expansion, as are `error` and `poor`. Null when none was built. */
  order: number | null;
  /** On the worst day of the worst output, from 0 to 1. */
  error: number | null;
  /** For each output that misses the tolerance, the first and last dates on which it does. */
  poor: { output: string; from: CalendarDate; to: CalendarDate }[];
}

export interface Chaos {
  /** Null when sampling takes over. */
  surrogate: Response | null;
  report: ChaosReport;
}

const ORDERS = [2, 3, 4, 6];
const MOST_TERMS = 300;
const POINTS_PER_TERM = 3;
export const CHECK_POINTS = 64;
/** Polynomials stray most at the edges, so each factor is also checked this far into both tails. */
const TAIL = 1e-4;
/** A value under this share of its output's largest is within the solver's own accuracy. */
const NEGLIGIBLE = 1e-4;
const COLLOCATION_STREAM = 1;
const CHECK_STREAM = 2;

function ordersFor(factors: number): number[] {
  return ORDERS.filter((order) => termCount(factors, order) <= MOST_TERMS);
}

/** The most runs of the model that building and checking can take. */
export function chaosRuns({ factors: { length: count } }: Subject): number {
  const highest = ordersFor(count).at(-1);
  return highest ? POINTS_PER_TERM * termCount(count, highest) + CHECK_POINTS + 2 * count : 0;
}

function sobolLevels(factors: number, seed: number, stream: number, count: number): Float64Array[] {
  const sequence = sobolSequence(firstDimensions(factors), seed, stream);
  return Array.from({ length: count }, (_, index) => {
    const levels = new Float64Array(factors);
    sequence(index, levels);
    return levels;
  });
}

function checkLevels(factors: number, seed: number): Float64Array[] {
  const levels = sobolLevels(factors, seed, CHECK_STREAM, CHECK_POINTS + 2 * factors);
  for (let axis = 0; axis < factors; axis++) {
    levels[CHECK_POINTS + 2 * axis][axis] = TAIL;
    levels[CHECK_POINTS + 2 * axis + 1][axis] = 1 - TAIL;
  }
  return levels;
}

/** Null if any run fails. */
function pointsAt(subject: Subject, all: Float64Array[]): Point[] | null {
  const runs = respondAt(subject, all);
  return runs.every((run) => run !== null) ? runs.map((run, k) => ({ levels: all[k], run })) : null;
}

function risesOf(runs: Float64Array[], column: number): Float64Array {
  return columnOf(runs, column).map((value, k) => value - runs[k][column - 1]);
}

function reportOn(
  subject: Subject,
  order: number,
  surrogate: Response,
  checks: Point[],
): ChaosReport & { error: number } {
  const { start, days } = subject.scenario;
  const truth = checks.map(({ run }) => run);
  const { size } = subject;
  const approximation = respondAt(
    { respond: surrogate, size },
    checks.map(({ levels }) => levels),
  ).map((run) => run ?? new Float64Array(size).fill(Infinity));
  const errors = subject.outputs.map(({ kind }, k) => {
    const columns = Array.from({ length: days + 1 }, (_, day) => k * (days + 1) + day);
    const errorsOf = (read: typeof columnOf, among: number[]): number[] =>
      errorsByDay(
        among.map((column) => read(truth, column)),
        among.map((column) => read(approximation, column)),
        NEGLIGIBLE,
      );
    const rises = kind === "cumulative" ? [0, ...errorsOf(risesOf, columns.slice(1))] : [];
    return errorsOf(columnOf, columns).map((error, day) => Math.max(error, rises[day] ?? 0));
  });
  const poor = subject.outputs.flatMap(({ name }, k) => {
    const first = errors[k].findIndex((error) => error > TOLERANCE);
    const last = errors[k].findLastIndex((error) => error > TOLERANCE);
    return first < 0
      ? []
      : [{ output: name, from: addDays(start, first), to: addDays(start, last) }];
  });
  const error = rounded(Math.max(...errors.map((byDay) => Math.max(...byDay))));
  return { handover: poor.length > 0 ? "poor-fit" : null, order, error, poor };
}

function handOver(handover: ChaosReport["handover"]): Chaos {
  return { surrogate: null, report: { handover, order: null, error: null, poor: [] } };
}

/** Raises the order until the expansion passes its check. Higher orders reuse the earlier runs. */
export function buildChaos(subject: Subject, seed: number): Chaos {
  const { factors } = subject;
  if (factors.some(({ key }) => key === FIT_KEY)) return handOver("fit-draws");
  if (ordersFor(factors.length).length === 0) return handOver("too-many-parameters");
  const checks = pointsAt(subject, checkLevels(factors.length, seed));
  const points: Point[] = [];
  const reports = [];
  for (const order of ordersFor(factors.length)) {
    const count = POINTS_PER_TERM * termCount(factors.length, order);
    const levels = sobolLevels(factors.length, seed, COLLOCATION_STREAM, count);
    const added = checks && pointsAt(subject, levels.slice(points.length));
    if (!checks || !added) return handOver("failed-runs");
    points.push(...added);
    const surrogate = surrogateOf(subject, basisOf(factors, order), points);
    const report = reportOn(subject, order, surrogate, checks);
    if (!report.handover) return { surrogate, report };
    reports.push(report);
  }
  const [closest] = reports.sort((a, b) => a.poor.length - b.poor.length || a.error - b.error);
  return { surrogate: null, report: closest };
}
