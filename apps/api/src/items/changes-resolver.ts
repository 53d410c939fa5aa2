import { inTeam } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { Arg, Ctx, ID, Int, Mutation, OptionalArg, Resolver } from "../graphql/decorators.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { changeTeam } from "../transaction.ts";
import { itsEditors, Target } from "./arguments.ts";
import { forkItem } from "./fork.ts";
import { restoreItem } from "./history.ts";
import type { Stored } from "./kind.ts";
import { getItemRow } from "./load.ts";
import { changeItem } from "./save.ts";
import { deleteItem, setArchived, share, unshare } from "./sharing.ts";
import { ItemType, type RevisionArgs } from "./types.ts";

type Changed = Promise<Stored<object>>;

@Resolver()
export class ItemChangesResolver {
  @Mutation(() => ItemType, itsEditors, "Makes an item public, with all of its versions.")
  shareItem(
    @Target() target: RevisionArgs,
    @Arg(
      "withDependencies",
      () => Boolean,
      "Also makes public the private items that it uses.",
      false,
    )
    withDependencies: boolean,
    @Ctx() context: Context,
  ): Changed {
    return changeItem(context, target, (transaction, item) =>
      share(transaction, item, withDependencies),
    );
  }

  @Mutation(() => ItemType, itsEditors, "Makes an item private. Forks and publications of it stay.")
  unshareItem(@Target() target: RevisionArgs, @Ctx() context: Context): Changed {
    return changeItem(context, target, unshare);
  }

  @Mutation(() => ItemType, itsEditors, "Takes an item out of lists. What uses it goes on working.")
  archiveItem(@Target() target: RevisionArgs, @Ctx() context: Context): Changed {
    return changeItem(context, target, (transaction, item) => setArchived(transaction, item, true));
  }

  @Mutation(() => ItemType, itsEditors, "Puts an archived item back in lists.")
  unarchiveItem(@Target() target: RevisionArgs, @Ctx() context: Context): Changed {
    return changeItem(context, target, (transaction, item) =>
      setArchived(transaction, item, false),
    );
  }

  @Mutation(
    () => ItemType,
    itsEditors,
    "Brings back an earlier revision's fields, as a new revision.",
  )
  restoreItem(
    @Target() target: RevisionArgs,
    @Arg("toRevision", () => Int, "The revision to bring back.") toRevision: number,
    @Ctx() context: Context,
  ): Changed {
    return changeItem(context, target, (transaction, item) =>
      restoreItem(transaction, item, toRevision),
    );
  }

  @Mutation(
    () => Boolean,
    itsEditors,
    "Deletes an item and its history for good, or says what uses it.",
  )
  async deleteItem(@Target() target: RevisionArgs, @Ctx() context: Context): Promise<true> {
    await changeItem(context, target, deleteItem);
    return true;
  }

  @Mutation(
    () => ItemType,
    inTeam("EDITOR"),
    "Copies an item that you can see into a team, with whatever it uses of another team's. Within a team, this branches.",
  )
  forkItem(
    @Arg("id", () => ID, "The item to copy.") id: string,
    @TeamIdArg() teamId: string,
    @OptionalArg("name", () => String, "The copy's name, if not the source's.")
    name: string | undefined,
    @Ctx() context: Context,
  ): Changed {
    return changeTeam(context, teamId, async (transaction) => {
      const source = await getItemRow(transaction, id);
      return forkItem(transaction, source, teamId, name ?? source.name);
    });
  }
}
