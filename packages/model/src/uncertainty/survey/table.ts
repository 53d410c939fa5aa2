import type { RunFailure } from "../../scenario/runner.ts";
import { BATCH } from "../draws/ensemble.ts";
import { drawnDays, drawsOf, type ColumnSummary, type Measure } from "./measure.ts";
import type { Pass } from "./passes.ts";
import type { Stage } from "./shared-work.ts";

/**
 * The draws are kept in blocks, column by column within each, so that a column is read in long runs.
 * With a power of two here, a draw's values would all compete for the same places in the cache.
 */
const BLOCK = 7 * BATCH;

/** One measure's part of a draw. */
interface Reading {
  measure: Measure;
  /** The measure's columns from `first` are the table's from `column`. */
  first: number;
  count: number;
  column: number;
  row: Float64Array;
  daily: Float64Array[];
  /** Positions among the pass's ensembles. */
  needs: number[];
}

function readingsOf({ columns, ensembles }: Pass): Reading[] {
  return columns.flatMap(({ measure, index }, column) => {
    if (index > 0 && column > 0) return [];
    return {
      measure,
      first: index,
      count: Math.min(measure.width - index, columns.length - column),
      column,
      row: new Float64Array(measure.width),
      daily: drawnDays(measure.sources),
      needs: measure.sources.map(({ ensemble }) => ensembles.indexOf(ensemble)),
    };
  });
}

/**
 * The values of one pass, and their summaries, as numbers in a buffer that threads can share. Every
 * pass keeps its values at the buffer's start, and has a place of its own for what must outlast them.
 */
export class Table {
  readonly pass: Pass;
  /** Where its own place ends. That holds a flag for each block with a failed draw, then the summaries. */
  readonly end: number;
  private readonly draws: number;
  private readonly blocks: number;
  private readonly readings: Reading[];
  private readonly flagsAt: number;
  private readonly summaryAt: number[];
  private readonly gathered: Float64Array;
  /** By block and then by ensemble, for the blocks that this thread ran. */
  private readonly failures = new Map<number, RunFailure[][]>();

  /** Lays the passes out one after another. The first is the widest. */
  static allOf(passes: Pass[], draws: number): Table[] {
    const gathered = new Float64Array(draws);
    let end = Math.ceil(draws / BLOCK) * BLOCK * (passes.at(0)?.columns.length ?? 0);
    return passes.map((pass) => {
      const table = new Table(pass, gathered, end);
      end = table.end;
      return table;
    });
  }

  private constructor(pass: Pass, gathered: Float64Array, from: number) {
    this.pass = pass;
    this.draws = gathered.length;
    this.blocks = Math.ceil(this.draws / BLOCK);
    this.readings = readingsOf(pass);
    this.gathered = gathered;
    this.flagsAt = from;
    let end = from + this.blocks;
    this.summaryAt = pass.columns.map(({ measure }) => {
      const at = end;
      end += 1 + measure.summarySize;
      return at;
    });
    this.end = end;
  }

  stages(numbers: Float64Array): Stage[] {
    return [
      { count: this.blocks, perform: (block) => this.fillBlock(block, numbers) },
      {
        count: this.pass.columns.length,
        perform: (column) => this.summariseColumn(column, numbers),
      },
    ];
  }

  private fillBlock(block: number, numbers: Float64Array): void {
    const { ensembles, columns } = this.pass;
    const failures = ensembles.map((): RunFailure[] => []);
    const ran = ensembles.map(() => false);
    const count = Math.min(BLOCK, this.draws - block * BLOCK);
    for (let place = 0; place < count; place++) {
      const draw = block * BLOCK + place;
      for (let index = 0; index < ensembles.length; index++) {
        const ensemble = ensembles[index];
        const isDrawn = ensemble.draws === 0 || draw < ensemble.draws;
        const failure = isDrawn ? ensemble.run(draw) : null;
        if (failure) failures[index].push(failure);
        ran[index] = isDrawn && !failure;
      }
      const allRan = !ran.includes(false);
      const origin = block * BLOCK * columns.length + place;
      for (const { measure, first, count, column, row, daily, needs } of this.readings) {
        if (allRan || needs.every((index) => ran[index])) measure.read(daily, row);
        else row.fill(NaN);
        for (let k = 0; k < count; k++) numbers[origin + (column + k) * BLOCK] = row[first + k];
      }
    }
    numbers[this.flagsAt + block] = Number(failures.some((own) => own.length > 0));
    if (numbers[this.flagsAt + block]) this.failures.set(block, failures);
  }

  private summariseColumn(column: number, numbers: Float64Array): void {
    const { columns } = this.pass;
    const { measure } = columns[column];
    const { gathered } = this;
    const draws = drawsOf(measure);
    let count = 0;
    for (let first = 0; first < draws; first += BLOCK) {
      const from = first * columns.length + column * BLOCK;
      const to = from + Math.min(BLOCK, draws - first);
      for (let at = from; at < to; at++) {
        const value = numbers[at];
        if (!Number.isNaN(value)) gathered[count++] = value;
      }
    }
    const summary = count > 0 ? measure.summarise(gathered.subarray(0, count)) : [];
    numbers.set([count, ...summary], this.summaryAt[column]);
  }

  /** Null where no draw has a value. */
  summary(column: number, numbers: Float64Array): ColumnSummary | null {
    const at = this.summaryAt[column];
    const end = at + 1 + this.pass.columns[column].measure.summarySize;
    return numbers[at] > 0
      ? { draws: numbers[at], numbers: [...numbers.subarray(at + 1, end)] }
      : null;
  }

  /** By ensemble, in the order of the draws. Reasons are text, so another thread's are found again here. */
  allFailures(numbers: Float64Array): RunFailure[][] {
    const blocks = Array.from({ length: this.blocks }, (_, block) => {
      if (numbers[this.flagsAt + block] && !this.failures.has(block))
        this.fillBlock(block, numbers);
      return this.failures.get(block);
    });
    return this.pass.ensembles.map((_, index) => blocks.flatMap((block) => block?.[index] ?? []));
  }
}
