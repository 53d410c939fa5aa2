import type { RunFailure } from "../../scenario/runner.ts";
import type { Ensemble } from "../draws/ensemble.ts";
import { drawnDays, drawsOf, type Measure } from "./measure.ts";

/** Columns `first` to `first + count` of a measure, kept from `offset` in a draw's row. */
interface Slice {
  measure: Measure;
  first: number;
  count: number;
  offset: number;
}

/** As many columns as fit in memory for all draws. The draws are run anew for each pass. */
export interface Pass {
  slices: Slice[];
  width: number;
  ensembles: Ensemble[];
}

/** Consecutive draws of one pass. It is plain data, so it can be sent between threads. */
export interface Block {
  from: number;
  to: number;
  /** A row for each draw. */
  values: Float64Array;
  failures: (RunFailure & { ensemble: number; draw: number })[];
}

export function splitIntoPasses(measures: Measure[], widest: number): Pass[] {
  const passes: Pass[] = [];
  for (const measure of measures) {
    for (let first = 0; first < measure.width;) {
      let pass = passes.at(-1);
      if (!pass || pass.width === widest)
        passes.push((pass = { slices: [], width: 0, ensembles: [] }));
      const count = Math.min(measure.width - first, widest - pass.width);
      pass.slices.push({ measure, first, count, offset: pass.width });
      pass.width += count;
      pass.ensembles = [...new Set([...pass.ensembles, ...measure.sources.map((s) => s.ensemble)])];
      first += count;
    }
  }
  return passes;
}

export function runBlock(pass: Pass, from: number, to: number, values: Float64Array): Block {
  const failures: Block["failures"] = [];
  const ran = pass.ensembles.map(() => false);
  const readings = pass.slices.map((slice) => ({
    slice,
    row: new Float64Array(slice.measure.width),
    daily: drawnDays(slice.measure.sources),
    needs: slice.measure.sources.map(({ ensemble }) => pass.ensembles.indexOf(ensemble)),
  }));
  for (let draw = from; draw < to; draw++) {
    pass.ensembles.forEach((ensemble, index) => {
      const isDrawn = ensemble.draws === 0 || draw < ensemble.draws;
      const failure = isDrawn ? ensemble.run(draw) : null;
      if (failure) failures.push({ ...failure, ensemble: index, draw });
      ran[index] = isDrawn && !failure;
    });
    for (const { slice, row, daily, needs } of readings) {
      const { measure, first, count, offset } = slice;
      const at = (draw - from) * pass.width + offset;
      if (needs.every((index) => ran[index])) {
        measure.read(daily, row);
        for (let k = 0; k < count; k++) values[at + k] = row[first + k];
      } else {
        values.fill(NaN, at, at + count);
      }
    }
  }
  return { from, to, values, failures };
}

function gather(blocks: Block[], width: number, column: number, into: Float64Array): Float64Array {
  let count = 0;
  for (const { from, to, values } of blocks) {
    const rows = Math.min(to, into.length) - from;
    for (let row = 0; row < rows; row++) {
      const value = values[row * width + column];
      if (!Number.isNaN(value)) into[count++] = value;
    }
  }
  return into.subarray(0, count);
}

/** Hands each column to its measure. The blocks are in the order of their draws. */
export function deliver({ slices, width }: Pass, blocks: Block[]): void {
  for (const { measure, first, count, offset } of slices) {
    const column = new Float64Array(drawsOf(measure));
    for (let k = 0; k < count; k++) {
      const values = gather(blocks, width, offset + k, column);
      if (values.length > 0) measure.take(first + k, values);
    }
  }
}
