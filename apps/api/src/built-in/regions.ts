import type { ListedRegion } from "@cenario/tables";
import { actingFor, BUILT_IN_TEAM } from "../access/viewer.ts";
import { createContext, type Context } from "../context.ts";
import { createRegions } from "../imports/regions/create.ts";
import type { Services } from "../services.ts";
import { changeTeam } from "../transaction.ts";

const TIMEOUT_MS = 30 * 60_000;

export function changeBuiltIn<T>(
  services: Services,
  work: (transaction: Context) => Promise<T>,
): Promise<T> {
  return changeTeam(
    createContext(services, actingFor(BUILT_IN_TEAM)),
    BUILT_IN_TEAM,
    work,
    TIMEOUT_MS,
  );
}

/** A built-in region's id is its code. One that exists already stays as it is. Gives how many were made. */
export async function putMissingRegions(
  context: Context,
  regions: ListedRegion[],
): Promise<number> {
  const rows = await context.db.region.findMany({
    where: { item: { teamId: BUILT_IN_TEAM } },
    select: { id: true },
  });
  const existing = new Set(rows.map(({ id }) => id));
  const known = new Set([...existing, ...regions.map(({ code }) => code)]);
  const missing = regions
    .filter(({ code }) => !existing.has(code))
    .map(({ code, name, parent, population }) => ({
      id: code,
      code,
      name: name ?? code,
      population,
      parentId: parent !== null && known.has(parent) ? parent : null,
      aliases: [],
      within: [],
    }));
  await createRegions(context, BUILT_IN_TEAM, missing);
  return missing.length;
}
