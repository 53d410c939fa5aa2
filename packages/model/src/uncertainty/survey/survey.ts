import type { RunFailure } from "../../scenario/runner.ts";
import type { Ensemble } from "../draws/ensemble.ts";
import { summariseFailures, type FailedDraws } from "../draws/failures.ts";
import { drawsOf, type Later, type Measure } from "./measure.ts";
import { deliver, runBlock, splitIntoPasses, type Block, type Pass } from "./passes.ts";

/**
 * Work that can be shared out. Any thread that makes the same plan can run any block, and the
 * result is the same however the draws were divided.
 */
export interface Plan<Result> {
  draws: number;
  passes: number;
  /** Runs draws `from` ≤ i < `to`. */
  runBlock(pass: number, from: number, to: number): Block;
  /** Takes blocks that hold each draw once, in any order. */
  merge(pass: number, blocks: Block[]): void;
  /** Runs here whichever passes were not merged. */
  result(): Result;
}

/** Enough for 100,000 draws of a year's days in one pass. */
export const DEFAULT_MEMORY_BYTES = 300e6;

/** Collects what is wanted from the draws, so that they are run as few times as memory allows. */
export class Survey {
  private readonly measures: Measure[] = [];
  private readonly failures = new Map<Ensemble, RunFailure[]>();
  private readonly memoryBytes: number;

  constructor(memoryBytes = DEFAULT_MEMORY_BYTES) {
    this.memoryBytes = memoryBytes;
  }

  add(measure: Measure): void {
    if (drawsOf(measure) > 0) this.measures.push(measure);
  }

  failedDraws(ensemble: Ensemble): FailedDraws {
    return summariseFailures(ensemble.subject.scenario.start, this.failures.get(ensemble) ?? []);
  }

  runs(): number {
    const ensembles = this.passes().flatMap((pass) => pass.ensembles);
    return ensembles.reduce((sum, { draws }) => sum + draws, 0);
  }

  plan<Result>(result: Later<Result>): Plan<Result> {
    const draws = this.draws();
    const passes = this.passes();
    const waiting = new Set(passes);
    const merge = (pass: Pass, blocks: Block[]): void => {
      this.absorb(pass, inOrder(blocks, draws));
      waiting.delete(pass);
    };
    return {
      draws,
      passes: passes.length,
      runBlock: (pass, from, to) =>
        runBlock(passes[pass], from, to, new Float64Array((to - from) * passes[pass].width)),
      merge: (pass, blocks) => merge(passes[pass], blocks),
      result: () => {
        const widest = Math.max(0, ...[...waiting].map(({ width }) => width));
        const store = new Float64Array(draws * widest);
        for (const pass of waiting) merge(pass, [runBlock(pass, 0, draws, store)]);
        return result();
      },
    };
  }

  private draws(): number {
    return Math.max(0, ...this.measures.map(drawsOf));
  }

  private passes(): Pass[] {
    const fitting = this.memoryBytes / (Float64Array.BYTES_PER_ELEMENT * this.draws());
    return splitIntoPasses(this.measures, Math.max(1, Math.floor(fitting)));
  }

  private absorb(pass: Pass, blocks: Block[]): void {
    deliver(pass, blocks);
    const failures = blocks.flatMap((block) => block.failures);
    pass.ensembles.forEach((ensemble, index) => {
      const own = failures.filter((failure) => failure.ensemble === index);
      this.failures.set(ensemble, own);
    });
  }
}

function inOrder(blocks: Block[], draws: number): Block[] {
  const sorted = blocks.toSorted((a, b) => a.from - b.from);
  const follow = sorted.every((block, k) => block.from === (k === 0 ? 0 : sorted[k - 1].to));
  if (follow && sorted.at(-1)?.to === draws) return sorted;
  throw new RangeError(`The blocks must hold each of the ${draws} draws once.`);
}
