import { atOffset, Simd, simd, type Code } from "./wasm.ts";

export const LANES = 2;
export const VECTOR_BYTES = 16;

/** Code that gives a number for each lane. A mask has all of a lane's bits set, or none. */
export type Value = readonly Code[];

function operation(instruction: number): (...operands: Value[]) => Value {
  const code = simd(instruction);
  return (...operands) => [operands, code];
}

export const add = operation(Simd.add);
export const subtract = operation(Simd.subtract);
export const multiply = operation(Simd.multiply);
export const divide = operation(Simd.divide);
export const abs = operation(Simd.abs);
export const sqrt = operation(Simd.sqrt);
/** Each gives its first operand unless the second is beyond it, so a second that is NaN is dropped. */
export const lesser = operation(Simd.pseudoMin);
export const larger = operation(Simd.pseudoMax);

export const equal = operation(Simd.equal);
export const notEqual = operation(Simd.notEqual);
export const less = operation(Simd.less);
export const greater = operation(Simd.greater);
export const atMost = operation(Simd.atMost);
export const atLeast = operation(Simd.atLeast);

export const not = operation(Simd.not);
export const and = operation(Simd.and);
export const andNot = operation(Simd.andNot);
export const or = operation(Simd.or);

export function choose(mask: Value, then: Value, otherwise: Value): Value {
  return [then, otherwise, mask, simd(Simd.bitSelect)];
}

export function sum(terms: Value[]): Value {
  return terms.reduce((total, term) => add(total, term));
}

export function inAnyLane(mask: Value): Code {
  return [mask, simd(Simd.anyTrue)];
}

export function laneOf(value: Value, lane: number): Code {
  return [value, simd(Simd.extract), lane];
}

/** 32 bits of a lane's double, as an integer. */
export function wordOf(value: Value, lane: number, word: "low" | "high"): Code {
  return [value, simd(Simd.extractWord), 2 * lane + (word === "high" ? 1 : 0)];
}

export function perLane(double: (lane: number) => Code): Value {
  return [double(0), simd(Simd.splat), double(1), simd(Simd.replace), 1];
}

/** Reads each lane from an address of its own. */
export function gather(address: (lane: number) => Code): Value {
  const first = [address(0), simd(Simd.loadFirst), atOffset(0)];
  return [address(1), first, simd(Simd.loadLane), atOffset(0), 1];
}

export function scatter(address: (lane: number) => Code, value: Value): Code {
  return [0, 1].map((lane) => [address(lane), value, simd(Simd.storeLane), atOffset(0), lane]);
}
