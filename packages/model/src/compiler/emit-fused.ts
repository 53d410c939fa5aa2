import type { Tableau } from "../solver/tableaus.ts";
import { Clock } from "../solver/workspace.ts";
import { literal, type NodeEmitter, type Scope } from "./emit-nodes.ts";
import type { System } from "./system.ts";

/** Past these sizes V8 would leave the fused routines unoptimised, and loops over arrays win. */
const MAX_STATES = 32;
const MAX_NODES = 250;

function weightedRates(weights: readonly number[], index: number): string {
  const terms = weights.flatMap((weight, stage) =>
    weight === 0 ? [] : [`${literal(weight)} * k${stage}_${index}`],
  );
  return `h * (${terms.join(" + ") || "0"})`;
}

/** All the stages of a step in one function, with the state in local variables. */
function emitStep(system: System, emitter: NodeEmitter, tableau: Tableau): string {
  const each = (line: (index: number) => string): string =>
    system.states.map((_, index) => line(index)).join("\n");
  const rates = system.states.map(({ rate }) => rate);
  const nodes = emitter.moving(rates);
  const last = tableau.stages.length;

  const stages = tableau.stages.map(({ at, weights }, previous) => {
    const stage = previous + 1;
    const scope: Scope = {
      time: `t${stage}`,
      state: (i) => `y${stage}_${i}`,
      locals: `v${stage}_`,
    };
    // The newest rate is added last and alone, as the stage waits for nothing else.
    const newest = (i: number): string => `h * ${literal(weights[previous])} * k${previous}_${i}`;
    const older = (i: number): string =>
      weights.slice(0, previous).some(Boolean)
        ? ` + ${weightedRates(weights.slice(0, previous), i)}`
        : "";
    return `const t${stage} = t + ${at} * h;
${each((i) => `const y${stage}_${i} = y0_${i}${older(i)} + ${newest(i)};`)}
${nodes.map((node) => emitter.statement(node, scope)).join("\n")}
${each((i) => `const k${stage}_${i} = ${emitter.reference(rates[i], scope)};`)}`;
  });

  const finish = (i: number): string => `{
const change = y${last}_${i} - y0_${i}, bend = h * k0_${i} - change;
next[${i}] = y${last}_${i};
nextRate[${i}] = k${last}_${i};
dense[${4 * i}] = change;
dense[${4 * i + 1}] = bend;
dense[${4 * i + 2}] = change - h * k${last}_${i} - bend;
dense[${4 * i + 3}] = ${weightedRates(tableau.dense, i)};
const size = Math.abs(y0_${i}) + Math.abs(y${last}_${i});
const error = ${weightedRates(tableau.error, i)} / (floor[${i}] + halfTolerance * size);
squares += error * error;
}`;

  return `function step() {
const t = clock[${Clock.time}], h = clock[${Clock.step}];
const halfTolerance = clock[${Clock.tolerance}] / 2;
${each((i) => `const y0_${i} = state[${i}], k0_${i} = rate[${i}];`)}
${stages.join("\n")}
let squares = 0;
${each(finish)}
clock[${Clock.error}] = Math.sqrt(squares);
}`;
}

/** Interpolates only what the outputs read, and leaves any doubtful day to the caller. */
function emitReport(system: System, emitter: NodeEmitter): string {
  const scope: Scope = { time: "day", state: (i) => `y${i}`, locals: "v" };
  const roots = system.outputs.map(({ node }) => node);
  const nodes = emitter.moving(roots);
  const read = new Set([
    ...roots,
    ...nodes.flatMap(({ kind, args }) => (kind === "past" ? [args[1]] : args)),
  ]);
  const interpolate = system.states.flatMap(({ node }, i) => {
    const [a, b, c, d] = [0, 1, 2, 3].map((term) => `dense[${4 * i + term}]`);
    const value = `state[${i}] + s * (${a} + r * (${b} + s * (${c} + r * ${d})))`;
    return read.has(node) ? [`const y${i} = ${value};`, `if (y${i} < 0) break;`] : [];
  });
  const write = system.outputs.map(({ output, node }, index) => {
    const value = emitter.reference(node, scope);
    const lowerBound = output.kind === "index" ? "> -Infinity" : ">= 0";
    return `if (!(${value} ${lowerBound} && ${value} < Infinity)) break;
into[${index} * length + day] = ${value};`;
  });
  return `function report(into, length, day, end) {
const t = clock[${Clock.time}], perDay = 1 / clock[${Clock.step}];
for (; day < end; day++) {
const s = (day - t) * perDay, r = 1 - s;
${[...interpolate, ...nodes.map((node) => emitter.statement(node, scope)), ...write].join("\n")}
}
return day;
}`;
}

/** The source of the routines that only a small system has. */
export function emitFused(
  system: System,
  emitter: NodeEmitter,
  tableau: Tableau,
): Record<string, string> {
  const rates = emitter.moving(system.states.map(({ rate }) => rate));
  const outputs = emitter.moving(system.outputs.map(({ node }) => node));
  const largest = Math.max(rates.length, outputs.length + system.outputs.length);
  if (system.states.length > MAX_STATES || largest > MAX_NODES) return {};
  return { step: emitStep(system, emitter, tableau), report: emitReport(system, emitter) };
}
