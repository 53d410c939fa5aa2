import type { ItemKind, Row } from "@cenario/db";
import { anyone } from "../access/rules.ts";
import { hasRole } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import { Ctx, OptionalArg, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { mapPage, slicePage, type Page, type PageArgs } from "../graphql/pages.ts";
import { loadTeam } from "../teams/loaders.ts";
import { TeamType } from "../teams/types.ts";
import { IdArg, ListArgs, Paging } from "./arguments.ts";
import { loadHistory, type HistoryEntry } from "./history.ts";
import type { Stored } from "./kind.ts";
import { kindOf } from "./kinds.ts";
import { listItemRows } from "./list.ts";
import { dependantsOf, findItemRow, withContent } from "./load.ts";
import { dependenciesOf } from "./sharing.ts";
import {
  ItemConnection,
  ItemKindEnum,
  ItemType,
  RevisionConnection,
  type ItemListArgs,
} from "./types.ts";

type AnyItem = Stored<object>;

function whole(context: Context, row: Row.Item): Promise<AnyItem> {
  return withContent(context, kindOf(row.kind), row);
}

async function findAny(context: Context, id: string | null): Promise<AnyItem | null> {
  const row = id === null ? null : await findItemRow(context, id);
  return row && whole(context, row);
}

@Resolver(() => ItemType)
export class ItemFieldsResolver {
  @Query(() => ItemType, anyone, "An item of any kind, or null if you can't see it.", {
    nullable: true,
  })
  item(@IdArg() id: string, @Ctx() context: Context): Promise<AnyItem | null> {
    return findAny(context, id);
  }

  @Query(() => ItemConnection, anyone, "The items of all kinds that you can see.")
  async items(
    @ListArgs() args: ItemListArgs,
    @OptionalArg("kinds", () => [ItemKindEnum], "Only these kinds.") kinds: ItemKind[] | undefined,
    @Ctx() context: Context,
  ): Promise<Page<AnyItem>> {
    const page = await listItemRows(context, args, kinds ? { kind: { in: kinds } } : {});
    return mapPage(page, (row) => whole(context, row));
  }

  @Resolved(() => TeamType, "The team that owns it.")
  team(@Root() { teamId }: Row.Item, @Ctx() context: Context): Promise<Row.Team> {
    return loadTeam(context, teamId);
  }

  @Resolved(() => Boolean, "Whether you may change it.")
  canEdit(@Root() { teamId }: Row.Item, @Ctx() { viewer }: Context): boolean {
    return hasRole(viewer, teamId, "EDITOR");
  }

  @Resolved(() => ItemType, "What it was forked or branched from, while you can see that.", {
    nullable: true,
  })
  forkedFrom(@Root() { forkedFromId }: Row.Item, @Ctx() context: Context): Promise<AnyItem | null> {
    return findAny(context, forkedFromId);
  }

  @Resolved(() => [ItemType], "All that it uses, directly or through other items.")
  async dependencies(@Root() item: Row.Item, @Ctx() context: Context): Promise<AnyItem[]> {
    return Promise.all((await dependenciesOf(context, item)).map((row) => whole(context, row)));
  }

  @Resolved(() => ItemConnection, "The items that use it directly, archived ones too.")
  async usedBy(
    @Root() { id }: Row.Item,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<AnyItem>> {
    return mapPage(slicePage(args, await dependantsOf(context, id)), (row) => whole(context, row));
  }

  @Resolved(() => RevisionConnection, "Who changed what. Empty unless you are in its team.")
  async history(
    @Root() { id }: Row.Item,
    @Paging() args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<HistoryEntry>> {
    return slicePage(args, await loadHistory(context, id));
  }
}
