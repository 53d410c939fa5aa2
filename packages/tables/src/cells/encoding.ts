import { TextDecoder } from "node:util";
import { quote, TableError } from "../table-error.ts";
import { startsWith, type Chunks } from "./bytes.ts";

/** The encoding that a file's first bytes declare or betray, if any. */
export function markedEncoding(head: Uint8Array): string | null {
  if (startsWith(head, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(head, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(head, [0xfe, 0xff])) return "utf-16be";
  const sample = head.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return "utf-16le";
  if (zerosAt(0) > sample.length / 4) return "utf-16be";
  return null;
}

/** Thrown apart from other refusals, since an unmarked file then gets a second try. */
export class EncodingError extends TableError {
  constructor(encoding: string) {
    const cause = `The file is not valid ${encoding} text. Set the option "encoding".`;
    super("unreadable", cause, { option: "encoding" });
  }
}

export async function* decoded(chunks: Chunks, encoding: string): AsyncIterable<string> {
  const decoder = decoderFor(encoding);
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new EncodingError(encoding);
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new TableError("bad-option", `The "encoding" ${quote(encoding)} is not known.`, {
      option: "encoding",
    });
  }
}
