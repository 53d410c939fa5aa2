// What a viewer may read, as conditions on each table. Every read of these tables takes one, so
// lists, counts, nested fields and downloads can't disagree.
import type { Prisma, Role } from "@cenario/db";
import { BUILT_IN_TEAM, hasRole, type Viewer } from "./viewer.ts";

/** For what a team keeps to itself whatever it shares: members, history, jobs, invitations. */
export function inOwnTeams(viewer: Viewer, least: Role = "VIEWER"): { teamId: { in: string[] } } {
  return { teamId: { in: [...viewer.roles.keys()].filter((id) => hasRole(viewer, id, least)) } };
}

export function readableItems(viewer: Viewer): Prisma.ItemWhereInput {
  return { OR: [{ visibility: "PUBLIC" }, inOwnTeams(viewer)] };
}

/** A public scenario shows the runs that it had while public, and not its private drafts. */
export function readableRuns(viewer: Viewer): Prisma.RunWhereInput {
  return {
    OR: [
      { shared: true, scenario: { item: { visibility: "PUBLIC" } } },
      { scenario: { item: inOwnTeams(viewer) } },
    ],
  };
}

/** Those in lists. Any other opens for whoever has its address. */
export function listedPublications(viewer: Viewer): Prisma.PublicationWhereInput {
  return { OR: [{ listed: true, withdrawal: null }, inOwnTeams(viewer)] };
}

export function canReadVersions(
  viewer: Viewer,
  publication: { teamId: string; withdrawal: string | null },
): boolean {
  return publication.withdrawal === null || hasRole(viewer, publication.teamId, "VIEWER");
}

/**
 * A team builds on its own items and on built-in ones, and forks any other. So no team's edit
 * changes another's numbers, and none is kept from deleting or hiding what it owns.
 */
export function canBuildOn(teamId: string, item: { teamId: string }): boolean {
  return item.teamId === teamId || item.teamId === BUILT_IN_TEAM;
}
