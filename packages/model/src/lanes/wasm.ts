// As much of WebAssembly's binary format as the kernel needs. An assembler from npm would add
// megabytes to the browser's worker, and its loading to every command.

/** Bytes, nested in any way. */
export type Code = number | readonly Code[];

export const Type = { i32: 0x7f, f64: 0x7c, v128: 0x7b, none: 0x40, function: 0x60 } as const;

export const Op = {
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  branch: 0x0c,
  branchIf: 0x0d,
  call: 0x10,
  drop: 0x1a,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  i32Const: 0x41,
  i32NotEqual: 0x47,
  i32Add: 0x6a,
  i32ShiftLeft: 0x74,
  i32ShiftRight: 0x76,
} as const;

/** The instructions on 128 bits, which here are two doubles. Each follows a prefix. */
export const Simd = {
  load: 0,
  store: 11,
  splat: 20,
  extractWord: 27,
  extract: 33,
  replace: 34,
  equal: 71,
  notEqual: 72,
  less: 73,
  greater: 74,
  atMost: 75,
  atLeast: 76,
  not: 77,
  and: 78,
  andNot: 79,
  or: 80,
  bitSelect: 82,
  anyTrue: 83,
  loadLane: 87,
  storeLane: 91,
  loadFirst: 93,
  abs: 236,
  sqrt: 239,
  add: 240,
  subtract: 241,
  multiply: 242,
  divide: 243,
  pseudoMin: 246,
  pseudoMax: 247,
} as const;

/** Signed LEB128, which also reads rightly as unsigned. */
export function integer(value: number): Code {
  return value >= -64 && value < 64 ? value & 127 : [(value & 127) | 128, integer(value >> 7)];
}

export const simd = (instruction: number): Code => [0xfd, integer(instruction)];
export const i32 = (value: number): Code => [Op.i32Const, integer(value)];
/** What follows an instruction that reads or writes memory: no promise of alignment, and an offset. */
export const atOffset = (offset: number): Code => [0, integer(offset)];

function bytesOf(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (let i = 0; i < code.length; i++) bytesOf(code[i], bytes);
  return bytes;
}

const list = (items: readonly Code[]): Code => [integer(items.length), items];
const name = (text: string): Code => list(Array.from(text, (letter) => letter.charCodeAt(0)));
const sized = (code: Code): Code => list(bytesOf(code));

/** A JavaScript function from doubles to a double. */
export interface Import {
  name: string;
  arity: number;
}

/** It takes one integer and returns nothing. Its further locals are vectors. */
export interface Definition {
  vectors: number;
  body: Code;
}

const Section = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;
const Kind = { function: 0, memory: 2 } as const;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Imports its memory and functions from `host`, and exports the last definition as `run`. */
export function encodeModule(imports: Import[], definitions: Definition[]): Uint8Array {
  const section = (id: number, entries: Code[]): Code => [id, sized(list(entries))];
  const doubles = (count: number): Code => list(Array<Code>(count).fill(Type.f64));
  const ownType = integer(imports.length);
  const last = integer(imports.length + definitions.length - 1);
  const module = [
    HEADER,
    section(Section.type, [
      ...imports.map(({ arity }) => [Type.function, doubles(arity), doubles(1)]),
      [Type.function, list([Type.i32]), list([])],
    ]),
    section(Section.import, [
      [name("host"), name("memory"), Kind.memory, 0, 0],
      ...imports.map((each, type) => [name("host"), name(each.name), Kind.function, integer(type)]),
    ]),
    section(Section.function, Array<Code>(definitions.length).fill(ownType)),
    section(Section.export, [[name("run"), Kind.function, last]]),
    section(
      Section.code,
      definitions.map(({ vectors, body }) =>
        sized([list([[integer(vectors), Type.v128]]), body, Op.end]),
      ),
    ),
  ];
  return new Uint8Array(bytesOf(module));
}
