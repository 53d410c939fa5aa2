import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { checkLimit, LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { TableError } from "../table-error.ts";

export type Chunks = AsyncIterable<Uint8Array>;

export function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** At least the first `count` bytes, if there are so many. */
export async function firstBytes(chunks: Chunks, count: number): Promise<Buffer> {
  const taken: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    taken.push(chunk);
    length += chunk.length;
    if (length >= count) break;
  }
  return Buffer.concat(taken);
}

/** For formats that cannot be streamed. */
export async function allBytes(chunks: Chunks, limit: "bytes" | "jsonBytes"): Promise<Buffer> {
  const bytes = await firstBytes(chunks, LIMITS[limit] + 1);
  checkLimit(limit, bytes.length);
  return bytes;
}

/** The file's bytes within the limits, unpacked if they are gzip. */
export async function* contentOf(source: Source, options: ReadOptions): Chunks {
  checkLimit("bytes", source.size ?? 0);
  const packed = startsWith(await firstBytes(source.open(), 2), [0x1f, 0x8b]);
  yield* packed ? gunzipped(metered(source, options), options) : metered(source, options);
}

async function* metered(source: Source, { onProgress, signal }: ReadOptions): Chunks {
  let bytesRead = 0;
  for await (const chunk of source.open()) {
    signal?.throwIfAborted();
    bytesRead += chunk.length;
    checkLimit("bytes", bytesRead);
    onProgress?.({ bytesRead, totalBytes: source.size ?? null });
    yield chunk;
  }
}

async function* gunzipped(chunks: Chunks, { signal }: ReadOptions): Chunks {
  let length = 0;
  try {
    // A failure anywhere in the pipeline reaches this loop, so its callback has nothing to do.
    for await (const chunk of pipeline(chunks, createGunzip(), () => {}) as Chunks) {
      signal?.throwIfAborted();
      checkLimit("unpackedBytes", (length += chunk.length));
      yield chunk;
    }
  } catch (error) {
    if (!(error instanceof Error && "code" in error && /^Z_/.test(String(error.code)))) throw error;
    throw new TableError("unreadable", `The gzip file is damaged or cut short (${error.message}).`);
  }
}
