import { closure, type Node } from "../compiler/graph.ts";
import type { System } from "../compiler/system.ts";
import { Formulas, type Point } from "./formulas.ts";
import { IMPORTS } from "./imports.ts";
import type { Layout } from "./layout.ts";
import { Routine, type Place } from "./routine.ts";
import { VECTOR_BYTES, type Value } from "./values.ts";
import { i32, integer, Op } from "./wasm.ts";

/** A place for each compartment. In memory, `address` is that of the first. */
export interface Column {
  places: Place[];
  address: number;
}

/** Gives the present compartment's place. */
export type At = (column: Column) => Place;

/** How the compartments are held and gone through. */
export interface Form {
  /** They begin with the `interpolated` ones, which outputs and delays read. */
  states: System["states"];
  interpolated: number;
  /** The compartments at which formulas are read. */
  point: Column;
  column(): Column;
  forEach(count: number, body: (at: At) => void): void;
  /** The fixed values of the new phase are in memory. */
  beginPhase(): void;
  writeRates(time: Value, into: Column): void;
  /** The routines that it calls. */
  callees: Routine[];
}

function ordered({ states, outputs }: System): Pick<Form, "states" | "interpolated"> {
  const read = new Set(closure(outputs.map(({ node }) => node)));
  const first = states.filter(({ node }) => read.has(node));
  const rest = states.filter(({ node }) => !read.has(node));
  return { states: [...first, ...rest], interpolated: first.length };
}

export function pointOf({ states, point }: Pick<Form, "states" | "point">, time: Value): Point {
  const places = new Map<Node, Place>(states.map(({ node }, i) => [node, point.places[i]]));
  return { time, state: (node) => places.get(node)?.value ?? [] };
}

/** Keeps the whole step in local variables. */
export function unrolled(system: System, routine: Routine, formulas: Formulas): Form {
  const { states, interpolated } = ordered(system);
  const rates = states.map(({ rate }) => rate);
  const column = (): Column => ({ places: states.map(() => routine.variable()), address: NaN });
  const point = column();
  return {
    states,
    interpolated,
    point,
    column,
    forEach(count, body) {
      for (let i = 0; i < count; i++) body(({ places }) => places[i]);
    },
    beginPhase: () => formulas.loadFixed([...rates, ...system.outputs.map(({ node }) => node)]),
    writeRates(time, into) {
      formulas.evaluate(rates, pointOf({ states, point }, time), (rate, i) =>
        into.places[i].set(rate),
      );
    },
    callees: [],
  };
}

/** Loops over memory, so that the code stays small however large the system is. */
export function looped(system: System, routine: Routine, layout: Layout): Form {
  const { states, interpolated } = ordered(system);
  const columnAt = (owner: Routine, address: number, from?: "cursor"): Column => ({
    places: states.map((_, i) => owner.cell(address + i * VECTOR_BYTES, from)),
    address,
  });
  const column = (): Column => columnAt(routine, layout.cells(states.length));
  const point = column();

  // Its argument is the address of the column to fill.
  const callee = new Routine();
  const results = columnAt(callee, 0, "cursor").places;
  const within = { states, point: columnAt(callee, point.address) };
  const rates = states.map(({ rate }) => rate);
  const at = pointOf(within, callee.cell(layout.pointTime).value);
  new Formulas(callee, layout, system).evaluate(rates, at, (rate, i) => results[i].set(rate));

  return {
    states,
    interpolated,
    point,
    column,
    forEach: (count, body) =>
      routine.repeat(count, () => body(({ address }) => routine.cell(address, "cursor"))),
    beginPhase() {},
    writeRates(time, into) {
      routine.cell(layout.pointTime).set(time);
      routine.emit(i32(into.address), Op.call, integer(IMPORTS.length));
    },
    callees: [callee],
  };
}
