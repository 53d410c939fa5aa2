import type { Model, Output } from "../language/model.ts";
import { Algebra } from "./algebra.ts";
import { closure, Pace, type Node } from "./graph.ts";
import { Lowering } from "./lower.ts";
import type { Structure } from "./structure.ts";

/** The equations that a run solves, cut down to what its outputs and triggers need. */
export interface System {
  /** Every node in use, each after its arguments. */
  nodes: Node[];
  states: { name: string; node: Node; initial: Node; rate: Node }[];
  outputs: { output: Output; node: Node }[];
  /** The conditions that the solver must locate, inner ones first. */
  thresholds: Node[];
  triggers: { change: number; watched: Node }[];
  /** The values whose past is read. */
  sources: Node[];
  /** Whether time drives a flow along a curve, which could hide a pulse from a long step. */
  isForced: boolean;
}

/** Each compartment's inflows less its outflows. */
function netRates(model: Model, stepping: Lowering, algebra: Algebra): Node[] {
  const sides = new Map<string | null, Record<"to" | "from", Node[]>>(
    model.compartments.map(({ name }) => [name, { to: [], from: [] }]),
  );
  for (const flow of model.flows) {
    const rate = stepping.value(flow.rate.syntax);
    sides.get(flow.to)?.to.push(rate);
    sides.get(flow.from)?.from.push(rate);
  }
  return [...sides.values()].map(({ to, from }) =>
    algebra.subtract(algebra.sum(to), algebra.sum(from)),
  );
}

const PIECEWISE_POLYNOMIAL = new Set(["time", "add", "subtract", "multiply", "select", "clamp"]);

function isCurveInTime({ kind, args, pace }: Node): boolean {
  if (pace !== Pace.time || PIECEWISE_POLYNOMIAL.has(kind)) return false;
  return kind !== "divide" || args[1].pace === Pace.time;
}

export function buildSystem(model: Model, structure: Structure): System {
  const algebra = new Algebra();
  const stepping = new Lowering(model, structure, algebra, "step");
  const instant = new Lowering(model, structure, algebra, "instant");
  const start = new Lowering(model, structure, algebra, "start");

  const rates = netRates(model, stepping, algebra);
  const byName = new Map(model.outputs.map((output) => [output.name, output]));
  const outputs = structure.outputs
    .flatMap((name) => byName.get(name) ?? [])
    .map((output) => ({ output, node: instant.name(output.name) }));
  const triggers = structure.changes.flatMap(({ trigger }, change) =>
    trigger === null ? [] : [{ change, watched: stepping.name(trigger) }],
  );
  const watched = triggers.map((trigger) => trigger.watched);

  const needed = closure([...outputs.map(({ node }) => node), ...watched], (node) =>
    node.kind === "state" ? [rates[node.value]] : node.args,
  );
  const states = needed
    .filter(({ kind }) => kind === "state")
    .sort((a, b) => a.value - b.value)
    .map((node) => {
      const { name } = model.compartments[node.value];
      return { name, node, initial: start.name(name), rate: rates[node.value] };
    });
  const sources = [
    ...new Set(needed.flatMap(({ kind, args }) => (kind === "past" ? [args[0]] : []))),
  ];
  const stepped = closure([...states.map(({ rate }) => rate), ...sources, ...watched]);
  return {
    nodes: closure([...needed, ...states.map(({ initial }) => initial)]),
    states,
    outputs,
    thresholds: stepped.filter(({ kind }) => kind === "threshold"),
    triggers,
    sources,
    isForced: stepped.some(isCurveInTime),
  };
}

/** The times at which a condition that is linear in time switches. */
export function kinksOf({ nodes }: System): Node[] {
  return [...new Set(nodes.flatMap(({ kind, args }) => (kind === "timed" ? [args[0]] : [])))];
}
