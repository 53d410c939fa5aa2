import { integer, Op, type Code, type Import } from "./wasm.ts";

/** The functions that a kernel takes from its `Host`, and how many doubles each is given. */
const ARITIES = {
  exp: 1,
  log: 1,
  log10: 1,
  sin: 1,
  cos: 1,
  tanh: 1,
  power: 2,
  schedule: 0,
  record: 0,
  lookUp: 4,
};

export type HostFunctions = Record<keyof typeof ARITIES, (...doubles: number[]) => unknown>;

export const IMPORTS: Import[] = Object.entries(ARITIES).map(([name, arity]) => ({ name, arity }));

/** Leaves a double on the stack. */
export function callHost(name: keyof HostFunctions, ...doubles: Code[]): Code {
  return [doubles, Op.call, integer(IMPORTS.findIndex((each) => each.name === name))];
}
