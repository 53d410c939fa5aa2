import { History } from "./history.ts";

/** The places in a workspace's `clock`. */
export const Clock = {
  /** When the step begins. */
  time: 0,
  step: 1,
  /** When the phase ends, unless a threshold ends it sooner. */
  stop: 2,
  pointTime: 3,
  tolerance: 4,
  /** The square of the last step's worst error, as a share of what is allowed. */
  error: 5,
} as const;

type Sizes = Record<
  | "states"
  | "stages"
  | "nodes"
  | "given"
  | "inputLines"
  | "changes"
  | "thresholds"
  | "guards"
  | "sources"
  | "outputs",
  number
>;

/** The memory that the solver shares with generated code. */
export interface Workspace {
  clock: Float64Array;
  given: Float64Array;
  cache: Float64Array;
  inputLine: Float64Array;
  /** By change: 1 while its trigger is on, and when it last turned on. */
  triggerOn: Float64Array;
  triggerTime: Float64Array;
  /** By threshold: the condition's value through this phase, unless `gain` makes it gradual. */
  held: Float64Array;
  gain: Float64Array;
  /** The state and its rate of change at the beginning of the step, and at its end. */
  state: Float64Array;
  rate: Float64Array;
  next: Float64Array;
  nextRate: Float64Array;
  /** For each compartment, four terms of the polynomial that it follows through the step. */
  dense: Float64Array;
  /** For each compartment, the error that is allowed however small it is. */
  floor: Float64Array;
  peak: Float64Array;
  /** The rates at each stage after the first, in a step that is not unrolled. */
  stageRates: Float64Array;
  /** Any state at which to evaluate a routine, and the results. */
  point: Float64Array;
  pointRate: Float64Array;
  guardValues: Float64Array;
  sourceValues: Float64Array;
  outputValues: Float64Array;
  history: History;
  /** The time to look up in the history, which the value found replaces, and the present time. */
  lookup: Float64Array;
}

/** On a buffer of its own, an array lies outside V8's heap, at an address that code can embed. */
function numbers(length: number): Float64Array {
  return new Float64Array(new ArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

export function createWorkspace(sizes: Sizes): Workspace {
  const lookup = numbers(2);
  return {
    clock: numbers(Object.keys(Clock).length),
    given: numbers(sizes.given),
    cache: numbers(sizes.nodes),
    inputLine: numbers(sizes.inputLines),
    triggerOn: numbers(sizes.changes),
    triggerTime: numbers(sizes.changes),
    held: numbers(sizes.thresholds),
    gain: numbers(sizes.thresholds),
    state: numbers(sizes.states),
    rate: numbers(sizes.states),
    next: numbers(sizes.states),
    nextRate: numbers(sizes.states),
    dense: numbers(4 * sizes.states),
    floor: numbers(sizes.states),
    peak: numbers(sizes.states),
    stageRates: numbers(sizes.stages * sizes.states),
    point: numbers(sizes.states),
    pointRate: numbers(sizes.states),
    guardValues: numbers(sizes.guards),
    sourceValues: numbers(sizes.sources),
    outputValues: numbers(sizes.outputs),
    history: new History(sizes.sources, lookup),
    lookup,
  };
}

/** For a few numbers, a loop is several times as fast as `set`. */
export function copy(from: Float64Array, to: Float64Array): void {
  for (let i = 0; i < from.length; i++) to[i] = from[i];
}

/** Moves the point to the beginning of the step. */
export function pointAtState({ clock, state, point }: Workspace): void {
  clock[Clock.pointTime] = clock[Clock.time];
  copy(state, point);
}

/** Moves the point to a time within the step that was just taken. */
export function pointAt(workspace: Workspace, time: number): void {
  workspace.clock[Clock.pointTime] = time;
  interpolate(workspace);
}

/** As `pointAt`, to the clock's point time. A hot caller uses it, so that no argument is boxed. */
export function interpolate({ clock, state, dense, point }: Workspace): void {
  const s = (clock[Clock.pointTime] - clock[Clock.time]) * (1 / clock[Clock.step]);
  const r = 1 - s;
  for (let i = 0, at = 0; i < point.length; i++, at += 4) {
    point[i] =
      state[i] + s * (dense[at] + r * (dense[at + 1] + s * (dense[at + 2] + r * dense[at + 3])));
  }
}
