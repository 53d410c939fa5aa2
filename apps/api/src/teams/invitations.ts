import type { Db, Prisma, Role, Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { newSecret } from "../accounts/secrets.ts";
import { sha256 } from "../checksum.ts";

export const INVITATION_DAYS = 7;

export function stillOpen(): Prisma.InvitationWhereInput {
  return { usedAt: null, expiresAt: { gt: new Date() } };
}

/** Returns the link's path, which is all that holds the secret. */
export async function invite(
  db: Db,
  teamId: string | null,
  role: Role,
): Promise<{ invitation: Row.Invitation; path: string }> {
  const { secret, secretHash } = newSecret();
  const expiresAt = new Date(Date.now() + INVITATION_DAYS * 86_400_000);
  const invitation = await db.invitation.create({ data: { teamId, role, secretHash, expiresAt } });
  return { invitation, path: `/join/${secret}` };
}

/** The path of a link that makes the administrator, or null once there is one. */
export async function inviteAdministrator(db: Db): Promise<string | null> {
  if (await db.user.findFirst({ where: { administrator: true } })) return null;
  return (await invite(db, null, "OWNER")).path;
}

export function findInvitation(db: Db, secret: string): Promise<Row.Invitation | null> {
  return db.invitation.findFirst({ where: { secretHash: sha256(secret), ...stillOpen() } });
}

export async function openInvitation(db: Db, secret: string): Promise<Row.Invitation> {
  const invitation = await findInvitation(db, secret);
  if (!invitation) throw spent();
  return invitation;
}

/** Call it in a transaction. Returns the team joined, or null for the administrator's link. */
export async function acceptInvitation(
  db: Db,
  secret: string,
  userId: string,
): Promise<string | null> {
  const { id, teamId, role } = await openInvitation(db, secret);
  // Each start prints a link of its own for the administrator, and using one ends them all.
  const used = await db.invitation.updateManyAndReturn({
    where: { ...(teamId ? { id } : { teamId: null }), ...stillOpen() },
    data: { usedAt: new Date() },
  });
  if (!used.some((invitation) => invitation.id === id)) throw spent();
  if (!teamId) {
    await db.user.update({ where: { id: userId }, data: { administrator: true } });
    return null;
  }
  const { count } = await db.membership.createMany({
    data: { teamId, userId, role },
    skipDuplicates: true,
  });
  if (count === 0)
    throw new InputError(
      "invitation",
      "You are in this team already, so the link is still unused.",
    );
  return teamId;
}

function spent(): InputError {
  return new InputError(
    "invitation",
    "This link was used, revoked or has expired: ask for a new one.",
  );
}
