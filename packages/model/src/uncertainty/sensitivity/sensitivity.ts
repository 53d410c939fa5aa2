import type { Design } from "../draws/ensemble.ts";
import { FIT_KEY, type Factor } from "../draws/factors.ts";
import { respondAt, type Subject } from "../draws/subject.ts";
import { sobolIndices, type SobolIndex } from "./sobol-indices.ts";

export interface Sensitivity {
  /**
   * Parameters that come from a fit's draws. They move together, so no share of the variance
   * belongs to one of them: they get one index as a group, or none if nothing else is uncertain.
   */
  correlated: string[];
  /** Rows of runs behind the indices, and those among them left out because a run failed. */
  rows: number;
  failedRows: number;
  /** A figure that doesn't vary is left out. Indices come largest first. */
  figures: {
    output: string;
    figure: Target["figure"];
    indices: (SobolIndex & { parameters: string[] })[];
  }[];
}

/** A number whose variance is to be explained. */
export interface Target {
  output: string;
  figure: "final" | "peak";
  read(run: Float64Array): number;
}

const MOST_ROWS = 32_768;

const namesOf = ({ parameters }: Factor): string[] => parameters.map(({ name }) => name);
const toThreePlaces = (share: number): number => Math.round(share * 1000) / 1000;

function rowsFor({ factors }: Subject, { draws }: Design): number {
  const fitAlone = factors.every(({ key }) => key === FIT_KEY);
  return fitAlone ? 0 : Math.min(draws, MOST_ROWS);
}

export function sensitivityRuns(subject: Subject, design: Design): number {
  return rowsFor(subject, design) * (subject.factors.length + 2);
}

export function sensitivityOf(subject: Subject, design: Design, targets: Target[]): Sensitivity {
  const { factors } = subject;
  const runs = new Float64Array((factors.length + 2) * subject.size);
  const rows = rowsFor(subject, design);
  const { failedRows, byQuantity } = sobolIndices(
    (points) =>
      respondAt(subject, points, runs).map(
        (run) => run && targets.map((target) => target.read(run)),
      ),
    { factors: factors.length, count: targets.length, rows, seed: design.seed },
  );
  const figures = targets.flatMap(({ output, figure }, k) => {
    const indices = byQuantity[k]?.map(({ first, total }, axis) => ({
      parameters: namesOf(factors[axis]),
      first: toThreePlaces(first),
      total: toThreePlaces(total),
    }));
    return indices ? [{ output, figure, indices: indices.sort((a, b) => b.total - a.total) }] : [];
  });
  const correlated = factors.filter(({ key }) => key === FIT_KEY).flatMap(namesOf);
  return { correlated, rows, failedRows, figures };
}
