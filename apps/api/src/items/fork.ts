import type { Row } from "@cenario/db";
import { canBuildOn } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { loadTeam } from "../teams/loaders.ts";
import { redirect, type Stored } from "./kind.ts";
import { kindOf } from "./kinds.ts";
import { contentOf } from "./load.ts";
import { createItem } from "./save.ts";
import { dependenciesOf } from "./sharing.ts";

/** Copies an item into a team, with whatever it uses that the team can't build on. */
export async function forkItem(
  context: Context,
  source: Row.Item,
  teamId: string,
  name: string,
): Promise<Stored<object>> {
  const copies = new Map<string, string>();

  async function copy(item: Row.Item, name: string): Promise<Stored<object>> {
    const kind = kindOf(item.kind);
    const content = redirect(kind, await contentOf(context, kind, item), copies);
    const team = await loadTeam(context, item.teamId);
    const fork = await createItem(
      context,
      kind,
      teamId,
      { ...content, name, description: item.description },
      {
        forkedFromId: item.id,
        forkNote: `${quoted(item.name)}, revision ${item.revision}, by ${team.name}`,
      },
    );
    await kind.copyVersions?.(context.db, item.id, fork.id);
    copies.set(item.id, fork.id);
    return fork;
  }

  for (const dependency of await dependenciesOf(context, source)) {
    if (!canBuildOn(teamId, dependency)) await copy(dependency, dependency.name);
  }
  return copy(source, name);
}
