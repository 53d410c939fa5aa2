import { BUILT_IN_TEAM } from "../../access/viewer.ts";
import type { Context } from "../../context.ts";
import type { Candidate } from "./evidence.ts";
import { KNOWN_PLACES } from "./known-places.ts";

/** By id, the regions that a team can build on, but for archived ones. */
export async function loadCandidates(
  { db }: Context,
  teamId: string,
): Promise<Map<string, Candidate>> {
  const rows = await db.region.findMany({
    where: { item: { teamId: { in: [teamId, BUILT_IN_TEAM] }, archived: false } },
    omit: { wardBeds: true, icuBeds: true },
    include: { item: { select: { name: true, teamId: true } } },
    orderBy: { item: { position: "asc" } },
  });
  const candidates = new Map<string, Candidate>();
  for (const { id, code, aliases, within, population, item } of rows) {
    // A fork of a built-in region keeps its code, and so its other names.
    const known = within.length + aliases.length === 0 ? KNOWN_PLACES.get(code ?? "") : undefined;
    const alike = known?.name === item.name ? known : { aliases, within };
    candidates.set(id, {
      id,
      code,
      name: item.name,
      aliases: alike.aliases,
      within: alike.within,
      population,
      parent: null,
      isOwn: item.teamId !== BUILT_IN_TEAM,
    });
  }
  for (const { id, parentId } of rows) {
    const candidate = candidates.get(id);
    if (candidate) candidate.parent = candidates.get(parentId ?? "") ?? null;
  }
  return candidates;
}

/** By what the file called it, the region that each dataset of an earlier import went to. */
export async function loadEarlierMatches(
  { db }: Context,
  teamId: string,
  importName: string,
): Promise<Map<string | null, string>> {
  const rows = await db.dataset.findMany({
    where: { importName, importedAs: { not: null }, item: { teamId, archived: false } },
    select: { importedAs: true, regionId: true },
    orderBy: { item: { position: "asc" } },
  });
  return new Map(rows.map(({ importedAs, regionId }) => [importedAs, regionId]));
}
