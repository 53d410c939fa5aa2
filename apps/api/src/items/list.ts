import type { Prisma, Row } from "@cenario/db";
import { readableItems } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { mapPage, queryPage, slicePage, type Page, type PageArgs } from "../graphql/pages.ts";
import { containing, searchWords } from "../graphql/search.ts";
import type { Kind, Stored } from "./kind.ts";
import { dependantsOf, withContent } from "./load.ts";
import type { ItemListArgs } from "./types.ts";

export function listItemRows(
  { db, viewer }: Context,
  args: ItemListArgs,
  filter: Prisma.ItemWhereInput,
): Promise<Page<Row.Item>> {
  const conditions: Prisma.ItemWhereInput[] = [
    readableItems(viewer),
    filter,
    {
      archived: args.archived ?? undefined,
      teamId: args.teamId ?? undefined,
      visibility: args.visibility ?? undefined,
    },
    ...searchWords(args.search ?? "").map((word) => ({ searchText: containing(word) })),
  ];
  return queryPage(
    args,
    (window) => db.item.findMany({ ...window, where: { AND: [window.where, ...conditions] } }),
    () => db.item.count({ where: { AND: conditions } }),
  );
}

export async function listItems<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  args: ItemListArgs,
  filter: Prisma.ItemWhereInput = {},
): Promise<Page<Stored<Content>>> {
  const page = await listItemRows(context, args, { kind: kind.id, ...filter });
  return mapPage(page, (row) => withContent(context, kind, row));
}

/** A filter for the items that use each of `ids`. An absent one is no condition. */
export function using(...ids: (string | null | undefined)[]): Prisma.ItemWhereInput {
  const given = ids.filter((id) => id != null);
  return { AND: given.map((dependencyId) => ({ uses: { some: { dependencyId } } })) };
}

/** The items of one kind that use `id` and aren't archived, for a nested list. */
export async function listDependants<Content extends object>(
  context: Context,
  kind: Kind<Content>,
  id: string,
  args: PageArgs,
): Promise<Page<Stored<Content>>> {
  const rows = (await dependantsOf(context, id, kind.id)).filter(({ archived }) => !archived);
  return mapPage(slicePage(args, rows), (row) => withContent(context, kind, row));
}
