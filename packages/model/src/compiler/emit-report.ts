import type { Output } from "../language/model.ts";
import { Clock } from "../solver/workspace.ts";
import type { NodeEmitter, Scope } from "./emit-nodes.ts";
import { movingNodes, reachedNodes } from "./graph.ts";
import type { System } from "./system.ts";

function interpolation(i: number | "i"): string {
  const [a, b, c, d] = [0, 1, 2, 3].map((term) => `dense[4 * ${i} + ${term}]`);
  return `state[${i}] + s * (${a} + r * (${b} + s * (${c} + r * ${d})))`;
}

/** Interpolates only the compartments that the outputs read. */
function unrolledDay(system: System, emitter: NodeEmitter): string[] {
  const scope: Scope = { time: "day", state: (i) => `y${i}`, locals: "v" };
  const roots = system.outputs.map(({ node }) => node);
  const read = new Set(reachedNodes(roots));
  const write = ({ kind }: Output, value: string, index: number): string =>
    `if (!(${value} ${kind === "index" ? "> -Infinity" : ">= 0"} && ${value} < Infinity)) return day;
into[${index} * length + day] = ${value};`;
  return [
    ...system.states.flatMap(({ node }, i) =>
      read.has(node) ? [`const y${i} = ${interpolation(i)};`, `if (y${i} < 0) return day;`] : [],
    ),
    ...movingNodes(roots).map((node) => emitter.statement(node, scope)),
    ...system.outputs.map(({ output, node }, index) =>
      write(output, emitter.reference(node, scope), index),
    ),
  ];
}

function loopedDay({ states, outputs }: System): string[] {
  return [
    `clock[${Clock.pointTime}] = day;`,
    `for (let i = 0; i < ${states.length}; i++) if ((point[i] = ${interpolation("i")}) < 0) return day;`,
    "outputs();",
    `for (let i = 0; i < ${outputs.length}; i++) {`,
    "if (!(outputValues[i] >= 0 && outputValues[i] < Infinity)) return day;",
    "into[i * length + day] = outputValues[i];",
    "}",
  ];
}

/** The source of the routine that writes a step's days. It leaves any doubtful day to its caller. */
export function emitReport(system: System, emitter: NodeEmitter, isSmall: boolean): string {
  const fixed = isSmall ? emitter.loadFixed(system.outputs.map(({ node }) => node)) : [];
  return `function report(into, length, day, end) {
const t = clock[${Clock.time}], perDay = 1 / clock[${Clock.step}];
${fixed.join("\n")}
for (; day < end; day++) {
const s = (day - t) * perDay, r = 1 - s;
${(isSmall ? unrolledDay(system, emitter) : loopedDay(system)).join("\n")}
}
return day;
}`;
}
