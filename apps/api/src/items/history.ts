import type { Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { inOwnTeams } from "../access/scopes.ts";
import { isSame } from "../checksum.ts";
import type { Context } from "../context.ts";
import { defineLoader, grouped } from "../graphql/loader.ts";
import type { Stored } from "./kind.ts";
import { kindOf } from "./kinds.ts";
import { editItem } from "./save.ts";

export interface FieldChange {
  field: string;
  before: unknown;
  after: unknown;
}

export interface HistoryEntry extends Row.Revision {
  position: number;
  authorName: string | null;
  changes: () => FieldChange[];
}

/** Empty for those outside the item's team: it may hold what was never public. */
export const loadHistory = defineLoader<string, HistoryEntry[]>(async ({ db, viewer }, ids) => {
  const revisions = await db.revision.findMany({
    where: { itemId: { in: ids }, item: inOwnTeams(viewer) },
    include: { author: { select: { name: true } } },
    orderBy: { number: "asc" },
  });
  return grouped(ids, revisions, ({ itemId }) => itemId).map((history) =>
    history.map((revision, index) => ({
      ...revision,
      position: revision.number,
      authorName: revision.author?.name ?? null,
      changes: () => changesBetween(history[index - 1]?.state ?? {}, revision.state),
    })),
  );
});

function changesBetween(earlier: unknown, later: unknown): FieldChange[] {
  const [before, after] = [earlier, later] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...before, ...after })
    .filter((field) => !isSame(before[field], after[field]))
    .map((field) => ({ field, before: before[field], after: after[field] }));
}

/** Brings back name, description and content as a new revision. Who can see it stays as it is. */
export async function restoreItem(
  context: Context,
  item: Row.Item,
  number: number,
): Promise<Stored<object>> {
  const past = await context.db.revision.findUnique({
    where: { itemId_number: { itemId: item.id, number } },
  });
  if (!past) throw new InputError("toRevision", `Must be from 1 to ${item.revision}.`);
  return editItem(context, kindOf(item.kind), item, past.state as object, "RESTORED");
}
