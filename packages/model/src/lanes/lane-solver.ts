import { INPUT_LINE, type Structure } from "../compiler/structure.ts";
import type { System } from "../compiler/system.ts";
import type { Plan } from "../solver/program.ts";
import { ordinaryAttemptsADay } from "../solver/step-control.ts";
import { Host } from "./host.ts";
import { encodeKernel } from "./kernel.ts";
import { indexOf, Layout, type Supply } from "./layout.ts";
import { hasVectors, instantiate, memoryOf } from "./runtime.ts";
import { LANES } from "./values.ts";

const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** WebAssembly limits the size and the variables of a function. */
const MAX_NODES = 4000;

/** Solves a row of values for each run into consecutive results, and returns the runs that it left. */
export type SolveRows = (rows: ArrayLike<number>, count: number, into: Float64Array) => Set<number>;

/** Solves two runs at a time in WebAssembly's vectors, to the same bits as `Integrator`. */
export class LaneSolver {
  private readonly system: System;
  private readonly layout: Layout;
  private readonly host: Host;
  private readonly run: () => void;

  /** Null for what needs more than the ordinary course of a run. */
  static for(system: System, { method, inputs }: Structure): LaneSolver | null {
    const isSmooth = system.thresholds.length + system.triggers.length === 0;
    const isSuited = isSmooth && method === "dormand-prince" && system.nodes.length <= MAX_NODES;
    return isSuited && hasVectors() ? new LaneSolver(system, inputs.length) : null;
  }

  private constructor(system: System, inputs: number) {
    const sizes = { inputLines: inputs * INPUT_LINE.size, sources: system.sources.length };
    this.system = system;
    this.layout = new Layout(system);
    this.host = new Host(this.layout, sizes);
    this.run = instantiate(encodeKernel(system, this.layout), this.host.functions());
  }

  /** For one scenario, whose given numbers at `positions` come from each row. */
  bind(plan: Plan, given: Float64Array, positions: Int32Array): SolveRows {
    const { layout, host } = this;
    const varied = layout
      .supplies("given")
      .map(({ from, address }): Supply => ({ from: positions.indexOf(from), address }))
      .filter(({ from }) => from >= 0);
    const image = this.imageFor(plan, given);
    const outputs = this.system.outputs.length;
    const length = plan.days + 1;
    // Each output has a spare day, for a lane that has ended before the other.
    const stride = length + 1;
    let memory: Float64Array = new Float64Array(0);
    let results: Float64Array[] = [];

    return (rows, count, into) => {
      if (memory.length === 0) {
        memory = memoryOf(layout.bytes + LANES * outputs * stride * DOUBLE);
        results = Array.from({ length: LANES * outputs }, (_, k) =>
          memory.subarray(image.length + k * stride, image.length + k * stride + length),
        );
      }
      memory.set(image);
      host.prepare(memory, plan);
      const left = new Set<number>();
      for (let first = 0; first < count; first += LANES) {
        for (let lane = 0; lane < LANES; lane++) {
          const row = Math.min(first + lane, count - 1) * positions.length;
          for (const { from, address } of varied) memory[indexOf(address, lane)] = rows[row + from];
        }
        this.run();
        for (let lane = 0, run = first; lane < LANES; lane++, run++) {
          const isSure = host.finish(lane) && memory[indexOf(layout.doubted, lane)] === 0;
          if (run < count && !isSure) left.add(run);
          for (let k = 0; run < count && k < outputs; k++) {
            into.set(results[lane * outputs + k], (run * outputs + k) * length);
          }
        }
      }
      return left;
    };
  }

  /** The memory as a run of this scenario expects it. Other kernels use the same in between. */
  private imageFor(plan: Plan, given: Float64Array): Float64Array {
    const { layout, system } = this;
    const image = new Float64Array(layout.bytes / DOUBLE);
    const outputBytes = (plan.days + 2) * DOUBLE;
    const inAllLanes = [
      ...layout.constants,
      ...layout.supplies("given").map(({ from, address }) => [address, given[from]]),
      [layout.days, plan.days],
      [layout.length, plan.days + 1],
      [layout.tolerance, plan.tolerance],
      [layout.attemptsADay, ordinaryAttemptsADay(system.nodes.length, plan.days)],
      [layout.outputBytes, outputBytes],
    ];
    for (let lane = 0; lane < LANES; lane++) {
      for (const [address, value] of inAllLanes) image[indexOf(address, lane)] = value;
      image[indexOf(layout.results, lane)] =
        layout.bytes + lane * system.outputs.length * outputBytes;
    }
    return image;
  }
}
