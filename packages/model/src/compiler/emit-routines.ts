import { Clock } from "../solver/workspace.ts";
import { IN_MEMORY, type NodeEmitter } from "./emit-nodes.ts";
import { movingNodes, Pace, type Node } from "./graph.ts";
import { kinksOf, type System } from "./system.ts";

/** V8 optimises no function past a size, so a longer routine is cut into parts. */
const STATEMENTS_IN_A_PART = 300;

function routine(name: string, statements: string[]): string {
  const define = (title: string, body: string[]): string =>
    `function ${title}() {\n${body.join("\n")}\n}`;
  if (statements.length <= STATEMENTS_IN_A_PART) return define(name, statements);
  const parts = Array.from(
    { length: Math.ceil(statements.length / STATEMENTS_IN_A_PART) },
    (_, part) => statements.slice(part * STATEMENTS_IN_A_PART, (part + 1) * STATEMENTS_IN_A_PART),
  );
  const calls = parts.map((_, part) => `${name}${part}();`);
  return [...parts.map((body, part) => define(`${name}${part}`, body)), define(name, calls)].join(
    "\n",
  );
}

/** The source of the routines that evaluate formulas. `Routines` says what they do. */
export function emitRoutines(system: System, emitter: NodeEmitter): string {
  const atPace = (pace: Pace): string[] =>
    system.nodes
      .filter((node) => node.pace === pace && node.args.length > 0)
      .map((node) => emitter.statement(node, IN_MEMORY));

  const store = (array: string, roots: Node[]): string[] => {
    const nodes = movingNodes(roots);
    const fixed = emitter.loadFixed(roots);
    const isWhole = fixed.length + nodes.length + roots.length <= STATEMENTS_IN_A_PART;
    const scope = isWhole ? { ...IN_MEMORY, locals: "v" } : IN_MEMORY;
    return [
      ...(isWhole ? fixed : []),
      ...nodes.map((node) => emitter.statement(node, scope)),
      ...roots.map((root, index) => `${array}[${index}] = ${emitter.reference(root, scope)};`),
    ];
  };

  const [now, stop] = [`clock[${Clock.time}]`, `clock[${Clock.stop}]`];
  const stopAtKinks = kinksOf(system)
    .map((kink) => emitter.reference(kink, IN_MEMORY))
    .map((kink) => `if (${kink} > ${now} && ${kink} < ${stop}) ${stop} = ${kink};`);

  const bodies = {
    beginRun: atPace(Pace.run),
    beginPhase: [...atPace(Pace.phase), ...stopAtKinks],
    initialState: store(
      "state",
      system.states.map(({ initial }) => initial),
    ),
    rates: store(
      "pointRate",
      system.states.map(({ rate }) => rate),
    ),
    outputs: store(
      "outputValues",
      system.outputs.map(({ node }) => node),
    ),
    sources: store("sourceValues", system.sources),
    guards: store("guardValues", [
      ...system.thresholds.map(({ args }) => args[0]),
      ...system.triggers.map(({ watched }) => watched),
    ]),
  };
  return Object.entries(bodies)
    .map(([name, body]) => routine(name, body))
    .join("\n");
}
