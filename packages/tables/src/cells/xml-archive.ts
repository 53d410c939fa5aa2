// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- saxen ships no types, and the apps that import this package need them too
/// <reference path="./saxen.d.ts" />
import { StringDecoder } from "node:string_decoder";
import { Parser } from "saxen";
import { fromBufferPromise, type Entry } from "yauzl";
import { checkLimit } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { TableError } from "../table-error.ts";

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface XmlArchive {
  has(path: string): boolean;
  /** Streams one part through the visitor. A part that is absent is taken as empty. */
  visit(path: string, visitor: XmlVisitor, onShare?: (share: number) => void): Promise<void>;
}

/** No token of a workbook is this long, and the parser would hold all of one. */
const LONGEST_SILENCE = 1_000_000;

export async function openXmlArchive(bytes: Buffer, { signal }: ReadOptions): Promise<XmlArchive> {
  const zip = await refusingDamage(() => fromBufferPromise(bytes, { autoClose: false }));
  const entries = new Map<string, Entry>();
  await refusingDamage(async () => {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  });
  let unpacked = 0;
  return {
    has: (path) => entries.has(path),
    async visit(path, visitor, onShare) {
      const entry = entries.get(path);
      if (!entry) return;
      // The zip reader fails any part that outgrows the size that it declares.
      checkLimit("unpackedBytes", (unpacked += entry.uncompressedSize));
      const parser = boundedParser(visitor);
      let read = 0;
      await refusingDamage(async () => {
        for await (const chunk of (await zip.openReadStreamPromise(
          entry,
        )) as AsyncIterable<Buffer>) {
          if (signal?.aborted) return;
          parser.write(chunk);
          onShare?.((read += chunk.length) / entry.uncompressedSize);
        }
        parser.end();
      });
      signal?.throwIfAborted();
    },
  };
}

function boundedParser(visitor: XmlVisitor): { write(chunk: Buffer): void; end(): void } {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const decoder = new StringDecoder("utf8");
  const parser = new Parser();
  let silence = 0;
  parser.on("openTag", (name, attributes, decode) => {
    silence = 0;
    visitor.open?.(local(name), (wanted) => {
      const all = attributes();
      for (const key in all) if (local(key) === wanted) return decode(all[key] ?? "");
      return undefined;
    });
  });
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closeTag", (name) => visitor.close?.(local(name)));
  return {
    write(chunk) {
      if ((silence += chunk.length) > LONGEST_SILENCE) checkLimit("cellLength", silence);
      parser.write(decoder.write(chunk));
    },
    end: () => void parser.end(),
  };
}

async function refusingDamage<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TableError || !(error instanceof Error)) throw error;
    throw new TableError("unreadable", `The workbook is damaged or cut short (${error.message}).`);
  }
}
