import type { RunFailure } from "../../scenario/runner.ts";
import { sobolSequence } from "../sobol/sequence.ts";
import { DEFAULT_DRAWS, DEFAULT_SEED, type Uncertainty } from "../uncertainty.ts";
import type { Factor } from "./factors.ts";
import type { Response, Subject } from "./subject.ts";

/** Decides the random numbers. Scenarios drawn under one design are paired. */
export interface Design {
  seed: number;
  draws: number;
  /** The factor at position k takes dimension k of the Sobol sequence. */
  keys: string[];
}

/** A scenario's draws. Draw i depends on the design and on i alone. */
export interface Ensemble {
  subject: Subject;
  /** 0 for a scenario with no uncertainty, which gives its central run for any draw. */
  draws: number;
  /** The draw that was run last. */
  values: Float64Array;
  run(draw: number): RunFailure | null;
}

/** Callers go through the draws in order, so this many are solved together, ahead of being asked for. */
export const BATCH = 8;

function splitIntoBatch(numbers: Float64Array): Float64Array[] {
  const size = numbers.length / BATCH;
  return Array.from({ length: BATCH }, (_, k) => numbers.subarray(k * size, (k + 1) * size));
}

export function designOf(factors: Factor[], uncertainty: Uncertainty = {}): Design {
  const { seed = DEFAULT_SEED, draws = DEFAULT_DRAWS } = uncertainty;
  return { seed, draws, keys: [...new Set(factors.map(({ key }) => key))] };
}

/** Whether the factors take the same random numbers under both designs. */
export function drawAlike(factors: Factor[], one: Design, other: Design): boolean {
  if (factors.length === 0) return true;
  const aligned = factors.every(({ key }) => one.keys.indexOf(key) === other.keys.indexOf(key));
  return aligned && one.seed === other.seed && one.draws === other.draws;
}

/** `respond` is the model itself, or a surrogate for it. */
export function ensembleOf(
  subject: Subject,
  design: Design,
  respond: Response = subject.respond,
): Ensemble {
  const values = new Float64Array(subject.size);
  if (subject.factors.length === 0) {
    const run = (): null => {
      values.set(subject.central());
      return null;
    };
    return { subject, draws: 0, values, run };
  }
  const dimensions = subject.factors.map(({ key }) => design.keys.indexOf(key));
  const sequence = sobolSequence(dimensions, design.seed);
  const levels = new Float64Array(BATCH * dimensions.length);
  const runs = new Float64Array(BATCH * subject.size);
  const [points, results] = [levels, runs].map(splitIntoBatch);
  let first = 0;
  let count = 0;
  let failures = new Map<number, RunFailure>();
  const run = (draw: number): RunFailure | null => {
    if (draw < first || draw >= first + count) {
      first = draw;
      count = Math.max(1, Math.min(BATCH, design.draws - draw));
      for (let k = 0; k < count; k++) sequence(first + k, points[k]);
      failures = respond(levels, count, runs);
    }
    values.set(results[draw - first]);
    return failures.get(draw - first) ?? null;
  };
  return { subject, draws: design.draws, values, run };
}
