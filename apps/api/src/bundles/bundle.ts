import { InputError } from "@cenario/model";
import { z } from "zod";
import { checksumOf } from "../checksum.ts";
import { snapshot } from "../reports/snapshot.ts";
import * as valid from "../validation.ts";

const FORMAT = "cenario-bundle";
const FORMAT_VERSION = 1;

const envelope = z.object({
  format: z.literal(FORMAT),
  formatVersion: z.int(),
  snapshot: z.unknown(),
});

const bundle = z.object({
  url: valid.text(2_000),
  authors: valid.text(1_000),
  publishedAt: z.iso.datetime().optional(),
  checksum: z.string(),
  snapshot,
});

export interface Bundle extends z.infer<typeof bundle> {
  /** Whether the snapshot still has the checksum that it was published with. */
  isIntact: boolean;
}

/** `snapshotJson` goes in as it is, so that an old page's bundle keeps its checksum. */
export function writeBundle(
  heading: Omit<Bundle, "snapshot" | "isIntact">,
  snapshotJson: string,
): string {
  const opening = JSON.stringify({ format: FORMAT, formatVersion: FORMAT_VERSION, ...heading });
  return `${opening.slice(0, -1)},"snapshot":${snapshotJson}}\n`;
}

export function readBundle(text: string): Bundle {
  const json = parseJson(text);
  const { data } = envelope.safeParse(json);
  if (!data) throw new InputError("bundle", "Is JSON, but not a Cenario bundle.");
  if (data.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      "bundle",
      `Has format ${data.formatVersion}, from a newer Cenario: upgrade to open it.`,
    );
  }
  const parsed = valid.parseInput(bundle, json, "bundle");
  return { ...parsed, isIntact: checksumOf(data.snapshot) === parsed.checksum };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError("bundle", `Is not JSON, or is cut short: ${(error as Error).message}`);
  }
}
