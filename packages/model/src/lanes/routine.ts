import { inAnyLane, VECTOR_BYTES, type Value } from "./values.ts";
import {
  atOffset,
  i32,
  integer,
  Op,
  Simd,
  simd,
  Type,
  type Code,
  type Definition,
} from "./wasm.ts";

/** A local variable or a cell of memory. */
export interface Place {
  value: Value;
  set(value: Value): void;
}

/** A routine's one integer: its argument, or how many bytes its loop has come. */
const CURSOR = 0;

/** Collects the statements of one WebAssembly function. */
export class Routine implements Definition {
  readonly body: Code[] = [];
  vectors = 0;
  private readonly opening: Code[] = [];
  private readonly readOnce = new Map<number, Value>();

  constructor() {
    this.body.push(this.opening);
  }

  emit(...code: Code[]): void {
    this.body.push(code);
  }

  /** It begins as 0 unless it is given a value. */
  variable(initial?: Value): Place {
    const index = integer(CURSOR + ++this.vectors);
    const set = (value: Value): void => this.emit(value, Op.localSet, index);
    if (initial) set(initial);
    return { value: [Op.localGet, index], set };
  }

  /** Computes a value here and once. Any other is computed anew wherever it is used. */
  keep(value: Value): Value {
    return this.variable(value).value;
  }

  cell(address: number, from: "start" | "cursor" = "start"): Place {
    const base = from === "cursor" ? [Op.localGet, CURSOR] : i32(0);
    return {
      value: [base, simd(Simd.load), atOffset(address)],
      set: (value) => this.emit(base, value, simd(Simd.store), atOffset(address)),
    };
  }

  /** A cell that doesn't change while the routine runs. V8 would load it at every use. */
  constant(address: number): Value {
    if (!this.readOnce.has(address)) {
      const index = integer(CURSOR + ++this.vectors);
      this.opening.push([this.cell(address).value, Op.localSet, index]);
      this.readOnce.set(address, [Op.localGet, index]);
    }
    return this.readOnce.get(address) ?? [];
  }

  /** Repeats while the mask holds in any lane. */
  while(test: Value, body: (mask: Value) => void): void {
    this.emit(Op.loop, Type.none);
    const mask = this.keep(test);
    this.emit(inAnyLane(mask), Op.if, Type.none);
    body(mask);
    this.emit(Op.branch, 1, Op.end, Op.end);
  }

  /** Moves the cursor over `count` cells. */
  repeat(count: number, body: () => void): void {
    if (count === 0) return;
    this.emit(i32(0), Op.localSet, CURSOR, Op.loop, Type.none);
    body();
    this.emit(Op.localGet, CURSOR, i32(VECTOR_BYTES), Op.i32Add, Op.localTee, CURSOR);
    this.emit(i32(count * VECTOR_BYTES), Op.i32NotEqual, Op.branchIf, 0, Op.end);
  }
}
