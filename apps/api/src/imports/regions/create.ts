import { InputError } from "@cenario/model";
import type { Context } from "../../context.ts";
import { quoted } from "../../errors.ts";
import { createItems } from "../../items/bulk.ts";
import { insertRows } from "../../items/insert-rows.ts";
import { regionKind } from "../../regions/kind.ts";

export interface NewRegion {
  id: string;
  name: string;
  code: string;
  /** Of a region that exists, or of another new one. */
  parentId: string | null;
  population: number | null;
  aliases: string[];
  within: string[];
}

/** Call it inside `changeTeam`. Each is made after the region that it lies in. */
export async function createRegions(
  context: Context,
  teamId: string,
  regions: NewRegion[],
): Promise<void> {
  const waiting = new Map(regions.map((region) => [region.id, region]));
  while (waiting.size > 0) {
    const ready = [...waiting.values()].filter(({ parentId }) => !waiting.has(parentId ?? ""));
    if (ready.length === 0)
      throw new InputError(
        "regions",
        `The regions around ${quoted([...waiting.keys()].join(", "))} form a circle.`,
      );
    await createItems(context, regionKind, teamId, ready, (db, rows) =>
      insertRows(
        db,
        "Region",
        rows.map((row) => {
          const { aliases, within } = waiting.get(row.id) ?? {};
          return { ...row, aliases, within };
        }),
      ),
    );
    for (const { id } of ready) waiting.delete(id);
  }
}
