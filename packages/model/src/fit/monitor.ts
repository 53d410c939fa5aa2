import type { Minimum } from "../optimise/problem.ts";

export type FitPhase = "search" | "intervals" | "draws" | "done";

export interface FitProgress {
  phase: FitPhase;
  /** From 0 to 1, and never falling. */
  share: number;
  /** Runs of the model so far. */
  evaluations: number;
  /** The best so far, and null until a run has succeeded. */
  objective: number | null;
  parameters: Record<string, number> | null;
}

export interface FitHooks {
  /** Called every few hundred runs of the model. */
  onProgress?: (progress: FitProgress) => void;
  /** Asked every few dozen runs. Once it says yes, the best so far is returned as `stopped`. */
  shouldStop?: () => boolean;
}

/** Unwinds whichever optimiser is running. */
export class Stopped extends Error {}

const RUNS_PER_CHECK = 32;
const RUNS_PER_REPORT = 512;
const SHARES: Record<FitPhase, [number, number]> = {
  search: [0, 0.6],
  intervals: [0.6, 0.75],
  draws: [0.75, 1],
  done: [1, 1],
};

/** Counts runs, remembers the best, and is the only part of a fit that calls its hooks. */
export class Monitor {
  evaluations = 0;
  best: Minimum | null = null;
  private readonly hooks: FitHooks;
  private readonly describe: (point: Float64Array) => Record<string, number>;
  private phase: FitPhase = "search";
  private phaseStart = 0;
  private expected = 1;

  constructor(hooks: FitHooks, describe: (point: Float64Array) => Record<string, number>) {
    this.hooks = hooks;
    this.describe = describe;
  }

  begin(phase: FitPhase, expectedEvaluations = 1): void {
    this.phase = phase;
    this.phaseStart = this.evaluations;
    this.expected = expectedEvaluations;
    this.report();
  }

  countEvaluation(): void {
    if (this.phase === "done") return;
    if (++this.evaluations % RUNS_PER_CHECK !== 0) return;
    if (this.hooks.shouldStop?.()) throw new Stopped();
    if (this.evaluations % RUNS_PER_REPORT === 0) this.report();
  }

  offer(point: Float64Array, value: number): void {
    if (value >= (this.best?.value ?? Infinity)) return;
    this.best ??= { point: point.slice(), value };
    this.best.point.set(point);
    this.best.value = value;
  }

  private report(): void {
    const { phase, evaluations, best } = this;
    const [from, to] = SHARES[phase];
    // A phase's length is only a guess, so the share nears its end without passing it.
    const done = Math.tanh((1.5 * (evaluations - this.phaseStart)) / this.expected);
    this.hooks.onProgress?.({
      phase,
      share: from + (to - from) * done,
      evaluations,
      objective: best?.value ?? null,
      parameters: best && this.describe(best.point),
    });
  }
}
