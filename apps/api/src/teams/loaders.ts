import type { Row } from "@cenario/db";
import { inOwnTeams } from "../access/scopes.ts";
import { defineLoader, grouped, matched, present } from "../graphql/loader.ts";
import { stillOpen } from "./invitations.ts";

/** A team's name is as public as whatever led to it. */
export const loadTeam = defineLoader<string, Row.Team>(async ({ db }, ids) => {
  const teams = await db.team.findMany({ where: { id: { in: ids } } });
  return matched(ids, teams, ({ id }) => id).map((team) => present(team, "A team"));
});

export const loadMembers = defineLoader<string, Row.Membership[]>(async ({ db, viewer }, ids) => {
  const members = await db.membership.findMany({
    where: { AND: [{ teamId: { in: ids } }, inOwnTeams(viewer)] },
    include: { user: true },
    orderBy: { createdAt: "asc" },
  });
  return grouped(ids, members, ({ teamId }) => teamId);
});

export const loadInvitations = defineLoader<string, Row.Invitation[]>(
  async ({ db, viewer }, ids) => {
    const invitations = await db.invitation.findMany({
      where: { AND: [{ teamId: { in: ids } }, inOwnTeams(viewer, "OWNER"), stillOpen()] },
      orderBy: { createdAt: "desc" },
    });
    return grouped(ids, invitations, ({ teamId }) => teamId);
  },
);
