// What jobs have drawn, one output a row. A request is answered from rows that hold all it asks.
import { ENGINE_VERSION } from "@cenario/model";
import type { Comparison } from "@cenario/model/uncertainty";
import { checksumOf } from "../checksum.ts";
import type { Context } from "../context.ts";
import { USUAL_LEVELS, type DrawRequest } from "../uncertainty/request.ts";
import { joinOutputs, narrow, type Extent } from "./assemble.ts";

export interface Kept {
  hash: string;
  extent: Extent;
  json: string;
}

function extentOf(request: DrawRequest): Extent {
  const { levels = [...USUAL_LEVELS], densityDates = null, sensitivity = false } = request;
  return { levels, densityDates, sensitivity };
}

function hashOf({ levels, densityDates, sensitivity, view, ...rest }: DrawRequest): string {
  const { period = "day", quantity = "level" } = view ?? {};
  return checksumOf({ ...rest, view: { ...view, period, quantity }, engine: ENGINE_VERSION });
}

export function toKeep(request: DrawRequest, result: Comparison): Kept {
  return { hash: hashOf(request), extent: extentOf(request), json: JSON.stringify(result) };
}

/** Exactly what computing the request would give, or null if jobs have not drawn all of it. */
export async function findKept({ db }: Context, request: DrawRequest): Promise<Comparison | null> {
  const wanted = extentOf(request);
  const hashes = request.outputs.map((output) => hashOf({ ...request, outputs: [output] }));
  // A row with indices also serves a request for none.
  const least = JSON.stringify({ ...wanted, sensitivity: wanted.sensitivity || undefined });
  const rows = await db.$queryRaw<Omit<Kept, "extent">[]>`
    SELECT DISTINCT ON (hash) hash, json FROM "KeptDraws"
    WHERE hash = ANY(${hashes}) AND extent @> ${least}::jsonb`;
  if (rows.length < hashes.length) return null;
  rows.sort((a, b) => hashes.indexOf(a.hash) - hashes.indexOf(b.hash));
  return joinOutputs(rows.map(({ json }) => narrow(JSON.parse(json) as Comparison, wanted)));
}
