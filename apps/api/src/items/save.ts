// Every change to an item passes through here, inside `changeTeam`.
import type { RevisionAction, Row, Visibility } from "@cenario/db";
import { InputError } from "@cenario/model";
import { z } from "zod";
import { canBuildOn } from "../access/scopes.ts";
import { isSame } from "../checksum.ts";
import type { Context } from "../context.ts";
import { quoted, Refusal } from "../errors.ts";
import { searchTextOf } from "../graphql/search.ts";
import { changeTeam } from "../transaction.ts";
import * as valid from "../validation.ts";
import { nounOf, referencesOf, type Kind, type Stored } from "./kind.ts";
import { contentOf, findItemRow, getItem, getItemRow } from "./load.ts";

export const heading = z.object({ name: valid.name, description: valid.note });

/** An item's editable fields and flags at one revision, as history keeps them. */
export type ItemState = z.infer<typeof heading> & { visibility: Visibility; archived: boolean };

export type Provenance = Pick<Row.Item, "forkedFromId" | "forkNote">;

/** A new item is private until it is shared. */
export async function createItem<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  teamId: string,
  input: object,
  provenance?: Provenance,
): Promise<Stored<Content>> {
  const state: ItemState = {
    ...valid.parseInput(heading, input),
    visibility: "PRIVATE",
    archived: false,
  };
  const content = valid.parseInput(kind.content, input);
  const id = context.newItemId();
  await checkContent(context, kind, { id, teamId, ...state }, content);
  const row = await context.db.item.create({
    data: {
      id,
      kind: kind.id,
      teamId,
      revision: 1,
      ...state,
      ...provenance,
      searchText: searchTextOf(state),
    },
  });
  await writeContent(context, kind, id, content);
  await record(context, row, provenance ? "FORKED" : "CREATED", content);
  return { ...row, ...content };
}

/** Applies the fields in `patch`. One that changes nothing makes no revision. */
export async function editItem<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  item: Row.Item,
  patch: object,
  action: RevisionAction = "EDITED",
): Promise<Stored<Content>> {
  const before = {
    name: item.name,
    description: item.description,
    ...(await contentOf(context, kind, item)),
  };
  const edited = action === "RESTORED" ? patch : { ...before, ...patch };
  const titles = valid.parseInput(heading, edited);
  const content = valid.parseInput(kind.content, edited);
  if (isSame(before, { ...titles, ...content })) return { ...item, ...content };
  await checkContent(context, kind, item, content);
  await writeContent(context, kind, item.id, content);
  return revise(context, item, titles, action, content);
}

export async function revise<Content extends object>(
  context: Context,
  item: Row.Item,
  state: Partial<ItemState>,
  action: RevisionAction,
  content: Content,
): Promise<Stored<Content>> {
  const row = await context.db.item.update({
    where: { id: item.id },
    data: { ...state, searchText: searchTextOf({ ...item, ...state }), revision: { increment: 1 } },
  });
  await record(context, row, action, content);
  return { ...row, ...content };
}

/** Runs `work` on an item, unless someone has changed it since `revision`. */
export async function changeItem<T>(
  context: Context,
  { id, revision }: { id: string; revision: number },
  work: (transaction: Context, item: Row.Item) => Promise<T>,
): Promise<T> {
  const { teamId } = await getItemRow(context, id);
  return changeTeam(context, teamId, async (transaction) => {
    const item = await getItemRow(transaction, id);
    if (item.revision !== revision) throw await conflict(transaction, item, revision);
    return work(transaction, item);
  });
}

/** All that most kinds' `create…` mutation does. */
export function create<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  teamId: string,
  input: object,
): Promise<Stored<Content>> {
  return changeTeam(context, teamId, (transaction) => createItem(transaction, kind, teamId, input));
}

/** All that most kinds' `update…` mutation does. */
export function update<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  target: { id: string; revision: number },
  patch: object,
): Promise<Stored<Content>> {
  return changeItem(context, target, async (transaction) =>
    editItem(transaction, kind, await getItem(transaction, kind, target.id), patch),
  );
}

async function conflict({ db }: Context, item: Row.Item, revision: number): Promise<Refusal> {
  const latest = await db.revision.findUnique({
    where: { itemId_number: { itemId: item.id, number: item.revision } },
    include: { author: true },
  });
  const who = latest?.author?.name ?? "Someone";
  const message = `${who} has changed ${quoted(item.name)}: it is at revision ${item.revision}, and you began from ${revision}. Nothing was saved.`;
  return new Refusal("CONFLICT", message, { revision: item.revision });
}

export async function checkContent<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  item: Pick<Row.Item, "id" | "teamId" | "visibility">,
  content: Content,
): Promise<void> {
  for (const { field, kind: wanted, id } of referencesOf(kind, content)) {
    const target = await findItemRow(context, id);
    if (target?.kind !== wanted)
      throw new InputError(field, `There is no ${nounOf(wanted)} ${quoted(id)} that you can see.`);
    if (!canBuildOn(item.teamId, target)) {
      throw new InputError(
        field,
        `${quoted(target.name)} belongs to another team: fork it into yours first.`,
      );
    }
    if (item.visibility === "PUBLIC" && target.visibility === "PRIVATE") {
      throw new InputError(
        field,
        `${quoted(target.name)} is private, and a public item can't use it: share it first.`,
      );
    }
  }
  await kind.check?.(context, content, item.id);
}

async function writeContent<Content extends object>(
  { db }: Context,
  kind: Kind<Content>,
  id: string,
  content: Content,
): Promise<void> {
  await kind.write(db, id, content);
  await db.use.deleteMany({ where: { dependantId: id } });
  const data = referencesOf(kind, content).map((reference) => ({
    dependantId: id,
    dependencyId: reference.id,
  }));
  await db.use.createMany({ data, skipDuplicates: true });
}

async function record(
  context: Context,
  item: Row.Item,
  action: RevisionAction,
  content: object,
): Promise<void> {
  const { name, description, visibility, archived } = item;
  await context.db.revision.create({
    data: {
      itemId: item.id,
      number: item.revision,
      action,
      authorId: context.viewer.user?.id,
      state: { name, description, visibility, archived, ...content },
    },
  });
  context.loaders.clear();
}
