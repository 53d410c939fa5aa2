import type { Db, Role, Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { viewerOf } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { changeTeam } from "../transaction.ts";

export function createTeam(db: Db, name: string, ownerId: string): Promise<Row.Team> {
  return db.team.create({
    data: { name, memberships: { create: { userId: ownerId, role: "OWNER" } } },
  });
}

/** A null role takes the member out of the team. */
export async function setRole(
  context: Context,
  teamId: string,
  userId: string,
  role: Role | null,
): Promise<void> {
  await changeTeam(context, teamId, async ({ db }) => {
    const where = { teamId, userId };
    const { count } = await (role
      ? db.membership.updateMany({ where, data: { role } })
      : db.membership.deleteMany({ where }));
    if (count === 0) throw notFound("member", userId);
    if ((await db.membership.count({ where: { teamId, role: "OWNER" } })) === 0) {
      throw new InputError("userId", "A team needs an owner: make someone else one first.");
    }
  });
  await refreshRoles(context);
}

/** For the rest of a request that has changed its own viewer's teams. */
export async function refreshRoles(context: Context): Promise<void> {
  const { user, hasSession } = context.viewer;
  if (user) context.viewer = await viewerOf(context.db, user.id, hasSession);
}
