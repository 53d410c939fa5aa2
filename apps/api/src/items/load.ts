import type { ItemKind, Row } from "@cenario/db";
import { readableItems } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { defineLoader, grouped, matched, present } from "../graphql/loader.ts";
import { parseStored } from "../validation.ts";
import { nounOf, type Kind, type Stored } from "./kind.ts";

/** Null when it is missing or hidden from the viewer. */
export const findItemRow = defineLoader<string, Row.Item | null>(async ({ db, viewer }, ids) => {
  const rows = await db.item.findMany({ where: { id: { in: ids }, ...readableItems(viewer) } });
  return matched(ids, rows, ({ id }) => id);
});

const loadContent = defineLoader<{ kind: Kind; id: string }, object>(
  async ({ db }, keys) => {
    const contents = new Map<string, object>();
    for (const kind of new Set(keys.map((key) => key.kind))) {
      const ids = keys.filter((key) => key.kind === kind).map(({ id }) => id);
      for (const row of await kind.read(db, ids))
        contents.set(row.id, parseStored(kind.content, row));
    }
    // It may have been deleted since its row was read.
    return keys.map(({ kind, id }) => contents.get(id) ?? notFound(nounOf(kind.id), id));
  },
  ({ id }) => id,
);

export function contentOf<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  row: Row.Item,
): Promise<Content> {
  return loadContent(context, { kind, id: row.id }) as Promise<Content>;
}

export async function withContent<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  row: Row.Item,
): Promise<Stored<Content>> {
  return { ...row, ...(await contentOf(context, kind, row)) };
}

export async function findItem<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  id: string | undefined,
): Promise<Stored<Content> | null> {
  const row = id === undefined ? null : await findItemRow(context, id);
  return row?.kind === kind.id ? withContent(context, kind, row) : null;
}

export async function getItem<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  id: string,
): Promise<Stored<Content>> {
  const item = await findItem(context, kind, id);
  if (!item) throw notFound(nounOf(kind.id), id);
  return item;
}

export async function getItemRow(context: Context, id: string): Promise<Row.Item> {
  const row = await findItemRow(context, id);
  if (!row) throw notFound("item", id);
  return row;
}

/** The items that the viewer can see which use one, or those of one kind. */
export async function dependantsOf(
  context: Context,
  id: string,
  kind?: ItemKind,
): Promise<Row.Item[]> {
  return loadDependants(context, { id, kind });
}

const loadDependants = defineLoader<{ id: string; kind?: ItemKind }, Row.Item[]>(
  async ({ db, viewer }, keys) => {
    const ids = keys.map(({ id }) => id);
    const kinds = keys.map(({ kind }) => kind);
    const ofKinds = kinds.every((kind) => kind !== undefined) ? { kind: { in: kinds } } : {};
    const uses = await db.use.findMany({
      where: { dependencyId: { in: ids }, dependant: { ...ofKinds, ...readableItems(viewer) } },
      include: { dependant: true },
    });
    return grouped(ids, uses, ({ dependencyId }) => dependencyId).map((group, index) => {
      const { kind } = present(keys[index], "A key");
      return group.map(({ dependant }) => dependant).filter((item) => !kind || item.kind === kind);
    });
  },
);
