import type { OutputKind } from "../../language/model.ts";
import type { RunFailure } from "../../scenario/runner.ts";
import type { Response, Subject } from "../draws/subject.ts";
import type { Basis } from "./basis.ts";
import { dot, leastSquares } from "./least-squares.ts";

/** A run of the model itself, with the random numbers that it took. */
export interface Point {
  levels: Float64Array;
  run: Float64Array;
}

/** The polynomial for one output on one day. */
interface Expansion {
  /** The first alone, when every run agrees. */
  weights: Float64Array;
  /** Epidemics grow by factors, so a positive value is often far smoother in its logarithm. */
  logarithmic: boolean;
  /** 0 for what is never negative. */
  floor: number;
  /** Set when the polynomial gives the distance from an earlier column, and not the value. */
  anchor: { column: number; sign: 1 | -1 } | null;
}

export function columnOf(runs: Float64Array[], column: number): Float64Array {
  const values = new Float64Array(runs.length);
  for (let k = 0; k < runs.length; k++) values[k] = runs[k][column];
  return values;
}

type Fit = Pick<Expansion, "weights" | "logarithmic">;

/** Fits positive values both as they are and in logarithms, and keeps the closer. */
function fitterOf(basis: Basis, points: Point[]): (target: Float64Array) => Fit {
  const rows = points.map(({ levels }) => {
    const row = new Float64Array(basis.size);
    basis.evaluate(levels, row);
    return row;
  });
  const solve = leastSquares(Array.from(rows[0], (_, term) => columnOf(rows, term)));
  const misfit = ({ weights, logarithmic }: Fit, target: Float64Array): number =>
    rows.reduce((sum, row, k) => {
      const fitted = dot(weights, row);
      return sum + ((logarithmic ? Math.exp(fitted) : fitted) / target[k] - 1) ** 2;
    }, 0);
  return (target) => {
    if (target.every((value) => value === target[0])) {
      return { weights: target.slice(0, 1), logarithmic: false };
    }
    const plain = { weights: solve(target), logarithmic: false };
    if (target.some((value) => value <= 0)) return plain;
    const logged = { weights: solve(target.map(Math.log)), logarithmic: true };
    return misfit(plain, target) < misfit(logged, target) ? plain : logged;
  };
}

/**
 * A total is built from its daily rises, so that it never falls. A stock that is being drained, as
 * the susceptible are, is built from what it has lost, since that is what grows by factors.
 */
function anchorOf(
  runs: Float64Array[],
  column: number,
  day: number,
  kind: OutputKind,
): Expansion["anchor"] {
  if (day === 0) return null;
  if (kind === "cumulative") return { column: column - 1, sign: 1 };
  const first = column - day;
  const isDrained = runs.every((run) => run[column] < run[first] && run[column] > run[first] / 2);
  return isDrained ? { column: first, sign: -1 } : null;
}

function expansionsOf(subject: Subject, basis: Basis, points: Point[]): Expansion[] {
  const fit = fitterOf(basis, points);
  const runs = points.map(({ run }) => run);
  const length = subject.scenario.days + 1;
  return Array.from({ length: subject.size }, (_, column) => {
    const { kind } = subject.outputs[Math.floor(column / length)];
    const anchor = anchorOf(runs, column, column % length, kind);
    const values = columnOf(runs, column);
    const target = anchor
      ? values.map((value, k) => anchor.sign * (value - runs[k][anchor.column]))
      : values;
    const floor = kind === "index" && values.some((value) => value < 0) ? -Infinity : 0;
    const { weights, logarithmic } = fit(target);
    return { weights, logarithmic, floor, anchor };
  });
}

/** Fits the basis to the collocation points by least squares, for every output on every day. */
export function surrogateOf(subject: Subject, basis: Basis, points: Point[]): Response {
  const expansions = expansionsOf(subject, basis, points);
  const terms = new Float64Array(basis.size);
  const length = subject.scenario.days + 1;
  const evaluate = (levels: Float64Array, into: Float64Array): RunFailure | null => {
    basis.evaluate(levels, terms);
    for (let column = 0; column < expansions.length; column++) {
      const { weights, logarithmic, floor, anchor } = expansions[column];
      const sum = dot(weights, terms);
      const value = logarithmic ? Math.exp(sum) : Math.max(floor, sum);
      into[column] = anchor ? Math.max(floor, into[anchor.column] + anchor.sign * value) : value;
      if (!Number.isFinite(into[column])) {
        return { time: column % length, reason: "the polynomials gave no finite value" };
      }
    }
    return null;
  };
  const { size, factors } = subject;
  return (levels, count, into) => {
    const failures = new Map<number, RunFailure>();
    for (let run = 0; run < count; run++) {
      const point = levels.subarray(run * factors.length, (run + 1) * factors.length);
      const failure = evaluate(point, into.subarray(run * size));
      if (failure) failures.set(run, failure);
    }
    return failures;
  };
}
