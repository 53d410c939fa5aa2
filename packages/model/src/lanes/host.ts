import { History, SAMPLES } from "../solver/history.ts";
import { Inputs } from "../solver/inputs.ts";
import type { Plan } from "../solver/program.ts";
import type { HostFunctions } from "./imports.ts";
import { indexOf, type Layout, type Supply } from "./layout.ts";
import { LANES } from "./values.ts";

/** Does for a kernel what the solver's own classes already know: inputs, delays and mathematics. */
export class Host {
  private readonly layout: Layout;
  private readonly inputLine: Float64Array;
  private readonly lines: Supply[];
  private readonly inputs: Inputs[];
  private readonly histories: History[];
  private readonly sample: Float64Array;
  private readonly lookup = new Float64Array(2);
  private memory: Float64Array = new Float64Array(0);
  private knots: Plan["inputs"] = [];

  constructor(layout: Layout, sizes: { inputLines: number; sources: number }) {
    this.layout = layout;
    this.inputLine = new Float64Array(sizes.inputLines);
    this.lines = layout.supplies("inputLine");
    this.inputs = Array.from({ length: LANES }, () => new Inputs(this.inputLine));
    this.histories = this.inputs.map(() => new History(sizes.sources, this.lookup));
    this.sample = new Float64Array(sizes.sources);
  }

  /** JavaScript's own mathematics gives the very digits that the solver gets. */
  functions(): HostFunctions {
    const { exp, log, log10, sin, cos, tanh, pow: power } = Math;
    return {
      ...{ exp, log, log10, sin, cos, tanh, power },
      schedule: () => this.schedule(),
      record: () => this.record(),
      lookUp: (when, now, lane, source) => {
        this.lookup[0] = when;
        this.lookup[1] = now;
        this.histories[lane].lookUp(source);
        return this.lookup[0];
      },
    };
  }

  prepare(memory: Float64Array, plan: Plan): void {
    this.memory = memory;
    this.knots = plan.inputs;
  }

  /** Readies the lane for its next run, and returns whether this one's history had room. */
  finish(lane: number): boolean {
    const hadRoom = !this.histories[lane].isFull;
    this.histories[lane].clear();
    this.inputs[lane].reset();
    return hadRoom;
  }

  /** Puts each lane's inputs on their present lines, and its stop at their next knot. */
  private schedule(): void {
    const { memory, layout, inputLine } = this;
    for (let lane = 0; lane < LANES; lane++) {
      const time = memory[indexOf(layout.time, lane)];
      memory[indexOf(layout.stop, lane)] = this.inputs[lane].moveTo(this.knots, time);
      for (const { from, address } of this.lines) memory[indexOf(address, lane)] = inputLine[from];
    }
  }

  /** Adds the samples of each accepted step to its lane's history. */
  private record(): void {
    const { memory, layout, sample } = this;
    for (let lane = 0; lane < LANES; lane++) {
      const history = this.histories[lane];
      if (memory[indexOf(layout.accepted, lane)] === 0 || history.isFull) continue;
      history.open(memory[indexOf(layout.time, lane)], memory[indexOf(layout.step, lane)]);
      for (let index = 0; index < SAMPLES; index++) {
        const first = indexOf(layout.samples[index], lane);
        for (let k = 0; k < sample.length; k++) sample[k] = memory[first + k * LANES];
        history.write(index, sample);
      }
    }
  }
}
