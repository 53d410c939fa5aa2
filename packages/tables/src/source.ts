import { createReadStream, statSync } from "node:fs";
import { basename } from "node:path";
import { TableError } from "./table-error.ts";

/** A file that can be read more than once. */
export interface Source {
  name: string;
  open(): AsyncIterable<Uint8Array>;
  /** In bytes, if known. */
  size?: number;
}

const CHUNK_BYTES = 65_536;

export function fileSource(path: string): Source {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    const cause = stats ? "is not a file" : "does not exist";
    throw new TableError("unreadable", `${path} ${cause}.`);
  }
  return { name: basename(path), size: stats.size, open: () => createReadStream(path) };
}

export function bytesSource(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        // Lets a server answer requests, and a caller abort, while a large file is read.
        await new Promise(setImmediate);
        yield bytes.subarray(at, at + CHUNK_BYTES);
      }
    },
  };
}
