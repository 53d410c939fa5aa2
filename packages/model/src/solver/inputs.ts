import { INPUT_LINE } from "../compiler/structure.ts";
import type { Knots } from "./program.ts";

/** Follows a run along the knots of its input series. */
export class Inputs {
  private readonly lines: Float64Array;
  /** For each input, the last knot that has been reached. */
  private readonly knots: Int32Array;

  constructor(lines: Float64Array) {
    this.lines = lines;
    this.knots = new Int32Array(lines.length / INPUT_LINE.size).fill(-1);
  }

  reset(): void {
    for (let input = 0; input < this.knots.length; input++) this.knots[input] = -1;
  }

  /** Puts each input on the line that it follows from `time`, and returns when the first one turns. */
  moveTo(series: Knots[], time: number): number {
    const { lines, knots } = this;
    let stop = Infinity;
    for (let input = 0; input < knots.length; input++) {
      const { days, values } = series[input];
      let knot = knots[input];
      while (knot + 1 < days.length && days[knot + 1] <= time) knot++;
      knots[input] = knot;
      const hasNext = knot + 1 < days.length;
      const line = input * INPUT_LINE.size;
      lines[line + INPUT_LINE.origin] = days[Math.max(knot, 0)];
      lines[line + INPUT_LINE.level] = values[Math.max(knot, 0)];
      lines[line + INPUT_LINE.slope] =
        knot >= 0 && hasNext
          ? (values[knot + 1] - values[knot]) / (days[knot + 1] - days[knot])
          : 0;
      if (hasNext && days[knot + 1] < stop) stop = days[knot + 1];
    }
    return stop;
  }
}
