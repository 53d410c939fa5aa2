// What save.ts does for one item, for thousands: the same checks, uses and revisions, in a few
// statements. Call these inside `changeTeam`.
import type { Db, Row, RevisionAction } from "@cenario/db";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import { searchTextOf } from "../graphql/search.ts";
import { parseInput } from "../validation.ts";
import { insertRows } from "./insert-rows.ts";
import { referencesOf, type Kind, type Stored } from "./kind.ts";
import { checkContent, heading, type ItemState } from "./save.ts";

/** Few enough that other requests are answered between batches. */
const BATCH = 250;

export function* batchesOf<T>(all: T[], size = BATCH): Iterable<T[]> {
  for (let at = 0; at < all.length; at += size) yield all.slice(at, at + size);
}

interface Entry<Content> {
  id: string;
  revision: number;
  state: ItemState;
  content: Content;
}

/**
 * Makes items that refer only to ones that exist. They are private, unless they are built in.
 * `write` stores a batch in the kind's own table.
 */
export async function createItems<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  teamId: string,
  inputs: { id: string }[],
  write: (db: Db, rows: ({ id: string } & Content)[]) => Promise<unknown>,
): Promise<void> {
  const { db } = context;
  const visibility = teamId === BUILT_IN_TEAM ? "PUBLIC" : "PRIVATE";
  for (const batch of batchesOf(inputs)) {
    const entries = batch.map((input): Entry<Content> => ({
      id: input.id,
      revision: 1,
      state: { ...parseInput(heading, input), visibility, archived: false },
      content: parseInput(kind.content, input),
    }));
    await Promise.all(
      entries.map(({ id, content }) =>
        checkContent(context, kind, { id, teamId, visibility }, content),
      ),
    );
    await insertRows(
      db,
      "Item",
      entries.map(({ id, revision, state }) => ({
        id,
        kind: kind.id,
        teamId,
        revision,
        ...state,
        searchText: searchTextOf(state),
        updatedAt: new Date(),
      })),
    );
    await write(
      db,
      entries.map(({ id, content }) => ({ id, ...content })),
    );
    const uses = entries.flatMap(({ id: dependantId, content }) => {
      const ids = new Set(referencesOf(kind, content).map(({ id }) => id));
      return [...ids].map((dependencyId) => ({ dependantId, dependencyId }));
    });
    await insertRows(db, "Use", uses);
    await recordAll(context, entries, "CREATED");
  }
}

/** Records an edit of each item, whose content the caller has written. It changed no reference. */
export async function reviseItems<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  items: Stored<Content>[],
): Promise<void> {
  for (const batch of batchesOf(items)) {
    await context.db.item.updateMany({
      where: { id: { in: batch.map(({ id }) => id) } },
      data: { revision: { increment: 1 } },
    });
    const entries = batch.map((item) => ({
      id: item.id,
      revision: item.revision + 1,
      state: stateOf(item),
      content: parseInput(kind.content, item),
    }));
    await recordAll(context, entries, "EDITED");
  }
}

function stateOf({ name, description, visibility, archived }: Row.Item): ItemState {
  return { name, description, visibility, archived };
}

async function recordAll(
  context: Context,
  entries: Entry<object>[],
  action: RevisionAction,
): Promise<void> {
  await insertRows(
    context.db,
    "Revision",
    entries.map(({ id, revision, state, content }) => ({
      itemId: id,
      number: revision,
      action,
      authorId: context.viewer.user?.id,
      state: { ...state, ...content },
    })),
  );
  context.loaders.clear();
}
