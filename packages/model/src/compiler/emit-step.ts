import { FILLED, FIRST_FILLING_FLOOR, FLOOR } from "../solver/compartments.ts";
import type { Tableau } from "../solver/tableaus.ts";
import { Clock } from "../solver/workspace.ts";
import { literal, type NodeEmitter, type Scope } from "./emit-nodes.ts";
import { movingNodes } from "./graph.ts";
import type { System } from "./system.ts";

/** How one form of the step names things. A compartment is a number, or a loop's variable. */
interface Form {
  forEach(statement: (i: string) => string): string;
  /** A compartment's value and rate at a stage, of which 0 is the beginning of the step. */
  value(stage: number, i: string): string;
  rate(stage: number, i: string): string;
  begin: string[];
  /** Computes a stage's values, by the formula given, and their rates. */
  stage(stage: number, time: string, value: (i: string) => string): string[];
}

/** Keeps the whole step in local variables. */
function unrolled(system: System, emitter: NodeEmitter): Form {
  const rates = system.states.map(({ rate }) => rate);
  const forEach: Form["forEach"] = (statement) => rates.map((_, i) => statement(`${i}`)).join("\n");
  return {
    forEach,
    value: (stage, i) => `y${stage}_${i}`,
    rate: (stage, i) => `k${stage}_${i}`,
    begin: [
      ...emitter.loadFixed(rates),
      forEach((i) => `const y0_${i} = state[${i}], k0_${i} = rate[${i}];`),
    ],
    stage(stage, time, value) {
      const scope: Scope = {
        time: `t${stage}`,
        state: (i) => `y${stage}_${i}`,
        locals: `v${stage}_`,
      };
      return [
        `const t${stage} = ${time};`,
        forEach((i) => `const y${stage}_${i} = ${value(i)};`),
        ...movingNodes(rates).map((node) => emitter.statement(node, scope)),
        ...rates.map((rate, i) => `const k${stage}_${i} = ${emitter.reference(rate, scope)};`),
      ];
    },
  };
}

/** Loops over arrays, so that the function stays small however large the system is. */
function looped(system: System): Form {
  const size = system.states.length;
  const forEach: Form["forEach"] = (statement) =>
    `for (let i = 0; i < ${size}; i++) { ${statement("i")} }`;
  return {
    forEach,
    value: (stage, i) => (stage === 0 ? `state[${i}]` : `point[${i}]`),
    rate: (stage, i) => (stage === 0 ? `rate[${i}]` : `stageRates[${(stage - 1) * size} + ${i}]`),
    begin: [],
    stage: (stage, time, value) => [
      `clock[${Clock.pointTime}] = ${time};`,
      forEach((i) => `point[${i}] = ${value(i)};`),
      "rates();",
      `stageRates.set(pointRate, ${(stage - 1) * size});`,
    ],
  };
}

/** Weights times the step, as variables: V8 builds a literal anew at each use. */
function scale(name: string, weights: number[]): string[] {
  return weights.flatMap((weight, stage) =>
    weight === 0 ? [] : [`const ${name}_${stage} = h * ${literal(weight)};`],
  );
}

/** The terms of a compartment's weighted rates. The newest is last, as the rest are ready sooner. */
function terms(form: Form, name: string, weights: number[], i: string): string[] {
  return weights.flatMap((weight, stage) =>
    weight === 0 ? [] : [`${name}_${stage} * ${form.rate(stage, i)}`],
  );
}

/** Stores one compartment's result and interpolant, and adds its error. */
function emitResult(form: Form, tableau: Tableau, i: string): string {
  const last = tableau.stages.length;
  // A method with no estimate has an error of 0, unless its result is not finite.
  const estimate = terms(form, "e", tableau.error, i).join(" + ") || "0 * (to + slope)";
  return `{
const from = ${form.value(0, i)}, to = ${form.value(last, i)}, slope = ${form.rate(last, i)};
const change = to - from, bend = h * ${form.rate(0, i)} - change;
const quartic = ${terms(form, "d", tableau.dense, i).join(" + ") || 0};
const error = (${estimate}) / (floor[${i}] + halfTolerance * (Math.abs(from) + Math.abs(to)));
worst = Math.max(worst, error * error);
next[${i}] = to;
nextRate[${i}] = slope;
dense[4 * ${i}] = change;
dense[4 * ${i} + 1] = bend;
dense[4 * ${i} + 2] = change - h * slope - bend;
dense[4 * ${i} + 3] = quartic;
}`;
}

function emitStep(form: Form, tableau: Tableau): string {
  const stages = tableau.stages.flatMap(({ at, weights }, index) => [
    ...scale(`a${index}`, weights),
    ...form.stage(index + 1, `t + ${at} * h`, (i) =>
      [form.value(0, i), ...terms(form, `a${index}`, weights, i)].join(" + "),
    ),
  ]);
  return `function step() {
const t = clock[${Clock.time}], h = clock[${Clock.step}];
${[...form.begin, ...stages, ...scale("e", tableau.error), ...scale("d", tableau.dense)].join("\n")}
const halfTolerance = clock[${Clock.tolerance}] / 2;
let worst = 0;
${form.forEach((i) => emitResult(form, tableau, i))}
clock[${Clock.error}] = worst;
}`;
}

function emitAdvance(form: Form): string {
  const move = (i: string): string => `{
const value = state[${i}] = next[${i}];
rate[${i}] = nextRate[${i}];
if (value > peak[${i}]) peak[${i}] = value;
floor[${i}] = peak[${i}] >= ${FILLED} ? ${FLOOR} : ${FIRST_FILLING_FLOOR};
}`;
  return `function advance() {\n${form.forEach(move)}\n}
function endsBelowZero() {
${form.forEach((i) => `if (next[${i}] < 0) return true;`)}
return false;
}`;
}

/** The source of the routines that take a step. */
export function emitStepping(
  system: System,
  emitter: NodeEmitter,
  tableau: Tableau,
  isSmall: boolean,
): string {
  const form = isSmall ? unrolled(system, emitter) : looped(system);
  return `${emitStep(form, tableau)}\n${emitAdvance(form)}`;
}
