import type { Db, Role, Row } from "@cenario/db";

/** Owns the catalogue's models and the studies. It has no members, and anyone may use its items. */
export const BUILT_IN_TEAM = "cenario";

/** Whoever is asking. */
export interface Viewer {
  user: Row.User | null;
  /** By team id. */
  roles: ReadonlyMap<string, Role>;
  hasSession: boolean;
}

export const STRANGER: Viewer = { user: null, roles: new Map(), hasSession: false };

/** The installation itself, working for one team: seeding, or a command that its operator runs. */
export function actingFor(teamId: string): Viewer {
  return { ...STRANGER, roles: new Map([[teamId, "OWNER"]]) };
}

export async function viewerOf(db: Db, userId: string, hasSession: boolean): Promise<Viewer> {
  const found = await db.user.findUnique({ where: { id: userId }, include: { memberships: true } });
  if (!found) return STRANGER;
  const { memberships, ...user } = found;
  return {
    user,
    roles: new Map(memberships.map(({ teamId, role }) => [teamId, role])),
    hasSession,
  };
}

const RANK: Record<Role, number> = { VIEWER: 1, EDITOR: 2, OWNER: 3 };

export function hasRole(viewer: Viewer, teamId: string, least: Role): boolean {
  const role = viewer.roles.get(teamId);
  return role !== undefined && RANK[role] >= RANK[least];
}
