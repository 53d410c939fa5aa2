// Who may call a root field. Each names one of these, or the schema doesn't build.
import type { Role } from "@cenario/db";
import type { Context } from "../context.ts";
import { notFound, Refusal } from "../errors.ts";
import { inOwnTeams, readableItems } from "./scopes.ts";
import { hasRole } from "./viewer.ts";

type Arguments = Record<string, unknown>;

/** Throws a refusal unless the viewer may go on. */
export type Rule = (context: Context, args: Arguments) => Promise<void> | void;

/** What the field then reads is still narrowed by the viewer's scopes. */
export const anyone: Rule = () => {};

export const signedIn: Rule = ({ viewer }) => {
  if (!viewer.user) throw mustSignIn();
};

/** For what would let a stolen API token outlive its revocation. */
export const withSession: Rule = ({ viewer }) => {
  if (!viewer.user) throw mustSignIn();
  if (!viewer.hasSession)
    throw new Refusal("FORBIDDEN", "An API token can't do this: sign in with your password.");
};

export const administrator: Rule = ({ viewer }) => {
  if (!viewer.user) throw mustSignIn();
  if (!viewer.user.administrator)
    throw new Refusal("FORBIDDEN", "Only the administrator can do this.");
};

export function requireRole({ viewer }: Context, teamId: string, least: Role): void {
  if (hasRole(viewer, teamId, least)) return;
  if (!viewer.user) throw mustSignIn();
  const who = { VIEWER: "a member", EDITOR: "an editor or owner", OWNER: "an owner" }[least];
  throw new Refusal("FORBIDDEN", `Only ${who} of the team can do this.`);
}

/** The role is needed in the team that the argument `teamId` names. */
export function inTeam(least: Role): Rule {
  return (context, { teamId }) => requireRole(context, String(teamId), least);
}

type OwnerOf = (context: Context, key: string) => Promise<{ teamId: string } | null>;

/** Makes rules that need a role in the team that owns what an argument names. */
export function inTeamOf(noun: string, ownerOf: OwnerOf): (least: Role, argument?: string) => Rule {
  return (least, argument = "id") =>
    async (context, args) => {
      if (!context.viewer.user && context.viewer.roles.size === 0) throw mustSignIn();
      const key = String(args[argument]);
      const owned = await ownerOf(context, key);
      if (!owned) throw notFound(noun, key);
      requireRole(context, owned.teamId, least);
    };
}

export const inTeamOfItem = inTeamOf("item", ({ db, viewer }, id) =>
  db.item.findFirst({ where: { id, ...readableItems(viewer) } }),
);

export const inTeamOfPublication = inTeamOf("publication", ({ db }, slug) =>
  db.publication.findUnique({ where: { slug } }),
);

export const inTeamOfInvitation = inTeamOf("invitation", async ({ db, viewer }, id) => {
  const invitation = await db.invitation.findFirst({ where: { id, ...inOwnTeams(viewer) } });
  return invitation?.teamId ? { teamId: invitation.teamId } : null;
});

export const inTeamOfJob = inTeamOf("job", ({ db, viewer }, id) =>
  db.job.findFirst({ where: { id, ...inOwnTeams(viewer) }, select: { teamId: true } }),
);

function mustSignIn(): Refusal {
  return new Refusal("UNAUTHENTICATED", "Sign in, or send an API token, to do this.");
}
