import { Pace, type Node } from "../compiler/graph.ts";
import type { System } from "../compiler/system.ts";
import { SAMPLES } from "../solver/history.ts";
import { VECTOR_BYTES } from "./values.ts";

/** A number that the host supplies: its place in the solver's array, and in the kernel's memory. */
export interface Supply {
  from: number;
  address: number;
}

/** A lane's place in the memory, seen as doubles. */
export function indexOf(address: number, lane: number): number {
  return (address >> 3) + lane;
}

/** The addresses in the kernel's memory. A cell there holds a number for each lane. */
export class Layout {
  bytes = 0;
  /** The numbers that the host must write before a run, by their addresses. */
  readonly constants = new Map<number, number>();

  // The host sets these six for a scenario.
  readonly days = this.cells(1);
  readonly length = this.cells(1);
  readonly tolerance = this.cells(1);
  readonly attemptsADay = this.cells(1);
  /** The address of each lane's first result, and the bytes from one output to the next. */
  readonly results = this.cells(1);
  readonly outputBytes = this.cells(1);

  // The host's functions read and write these four, which are as in the solver's `Clock`.
  readonly time = this.cells(1);
  readonly step = this.cells(1);
  readonly stop = this.cells(1);
  readonly pointTime = this.cells(1);
  /** Masks: the lanes whose step was good, and those that met something that they can't handle. */
  readonly accepted = this.cells(1);
  readonly doubted = this.cells(1);

  /** For each sample of a step, the first of the delayed values. */
  readonly samples: number[];
  /** The nodes that are fixed through a phase, among them those that the host supplies. */
  readonly fixed: Map<Node, number>;
  private readonly literals = new Map<number, number>();

  constructor({ nodes, sources }: System) {
    this.samples = Array.from({ length: SAMPLES }, () => this.cells(sources.length));
    const fixed = nodes.filter(({ kind, pace }) => pace <= Pace.phase && kind !== "literal");
    this.fixed = new Map(
      fixed.map((node) => [node, node.kind === "phaseStart" ? this.time : this.cells(1)]),
    );
  }

  supplies(kind: "given" | "inputLine"): Supply[] {
    return [...this.fixed].flatMap(([node, address]) =>
      node.kind === kind ? [{ from: node.value, address }] : [],
    );
  }

  /** Loading a number is faster than V8's way of building a constant vector. */
  literal(value: number): number {
    const address = this.literals.get(value) ?? this.table([value]);
    this.literals.set(value, address);
    return address;
  }

  table(values: number[]): number {
    const first = this.bytes;
    for (const value of values) this.constants.set(this.cells(1), value);
    return first;
  }

  cells(count: number): number {
    const first = this.bytes;
    this.bytes += count * VECTOR_BYTES;
    return first;
  }
}
