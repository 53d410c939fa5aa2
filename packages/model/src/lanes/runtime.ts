import { atOffset, encodeModule, i32, Op, Simd, simd } from "./wasm.ts";

// This package is typed without the DOM's or Node's declarations, which is where WebAssembly's are.
interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}
declare const WebAssembly: {
  Memory: new (size: { initial: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { run: () => void } };
};

const PAGE_BYTES = 65_536;

/** Each memory reserves gigabytes of addresses, so all kernels share one. A run never yields. */
let memory: Memory | undefined;

function sharedMemory(): Memory {
  return (memory ??= new WebAssembly.Memory({ initial: 1 }));
}

let isAble: boolean | undefined;

/** An engine may lack WebAssembly or its vectors, a page may forbid it, and a system may refuse the addresses. */
export function hasVectors(): boolean {
  const probe = { vectors: 1, body: [i32(0), simd(Simd.load), atOffset(0), Op.drop] };
  try {
    return (isAble ??= Boolean(instantiate(encodeModule([], [probe]), {})));
  } catch {
    return (isAble = false);
  }
}

export function instantiate(bytes: Uint8Array, functions: object): () => void {
  const host = { ...functions, memory: sharedMemory() };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { host }).exports.run;
}

/** The memory, grown to at least this size. Growing it leaves every earlier view empty. */
export function memoryOf(bytes: number): Float64Array {
  const shared = sharedMemory();
  const lacking = bytes - shared.buffer.byteLength;
  if (lacking > 0) shared.grow(Math.ceil(lacking / PAGE_BYTES));
  return new Float64Array(shared.buffer);
}
