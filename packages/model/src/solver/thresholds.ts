import type { Guards } from "./guards.ts";
import type { Program } from "./program.ts";
import { Clock, pointAtState } from "./workspace.ts";

/** A condition chatters when it flips this many times running, each within so many days. */
const CHATTER_FLIPS = 4;
const CHATTER_DAYS = 0.01;
/** A layer is as wide as this relative change in the compartments makes its guard move. */
const LAYER = 1e-6;
const LEAST_SIZE = 0.1;

/**
 * Holds each condition on the state fixed through a phase. One that chatters, because each of its
 * sides drives the state back to the other, is given a thin layer in which it passes gradually
 * from 0 to 1. The state then slides along the threshold, as it does in the limit.
 */
export class Thresholds {
  private readonly program: Program;
  private readonly guards: Guards;
  private readonly layers: Float64Array;
  private readonly lastFlip: Float64Array;
  private readonly quickFlips: Int32Array;

  constructor(program: Program, guards: Guards) {
    const count = program.workspace.held.length;
    this.program = program;
    this.guards = guards;
    this.layers = new Float64Array(count);
    this.lastFlip = new Float64Array(count);
    this.quickFlips = new Int32Array(count);
  }

  reset(): void {
    for (let index = 0; index < this.layers.length; index++) {
      this.layers[index] = this.quickFlips[index] = this.program.workspace.gain[index] = 0;
      this.lastFlip[index] = -Infinity;
      this.program.workspace.held[index] = NaN;
    }
  }

  /** Sets every condition from the state. Inner ones come first, since outer ones read them. */
  settle(): void {
    const { workspace, routines } = this.program;
    pointAtState(workspace);
    routines.guards();
    for (let index = 0; index < this.layers.length; index++) {
      if (!this.place(index)) continue;
      routines.guards();
      this.guards.evaluations++;
    }
  }

  /** Returns whether the condition changed. */
  private place(index: number): boolean {
    const { held, gain, guardValues } = this.program.workspace;
    const { low, high } = this.guards;
    const value = guardValues[index];
    const side = value > 0 ? 1 : value <= 0 ? 0 : NaN;
    const flipped = !Object.is(side, held[index]);
    if (flipped && this.layers[index] === 0) this.countFlip(index);

    const layer = this.layers[index];
    const isInLayer = value > 0 && value < layer;
    const formerGain = gain[index];
    held[index] = side;
    gain[index] = isInLayer ? 1 / layer : 0;
    low[index] = side === 1 ? (isInLayer ? 0 : layer) : side === 0 ? -Infinity : NaN;
    high[index] = side === 0 ? 0 : isInLayer ? layer : Infinity;
    return flipped || gain[index] !== formerGain;
  }

  private countFlip(index: number): void {
    const time = this.program.workspace.clock[Clock.time];
    const isQuick = time - this.lastFlip[index] < CHATTER_DAYS;
    this.quickFlips[index] = isQuick ? this.quickFlips[index] + 1 : 0;
    this.lastFlip[index] = time;
    if (this.quickFlips[index] >= CHATTER_FLIPS) this.layers[index] = this.layerWidth(index);
  }

  private layerWidth(index: number): number {
    const { workspace, routines } = this.program;
    const { state, point, guardValues } = workspace;
    const value = guardValues[index];
    let width = 0;
    for (let i = 0; i < state.length; i++) {
      point[i] += LAYER * Math.max(state[i], LEAST_SIZE);
      routines.guards();
      width += Math.abs(guardValues[index] - value);
      point[i] = state[i];
    }
    routines.guards();
    return width;
  }
}
