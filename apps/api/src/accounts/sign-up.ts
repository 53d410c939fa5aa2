import { InputError } from "@cenario/model";
import { z } from "zod";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { acceptInvitation, openInvitation } from "../teams/invitations.ts";
import { createTeam } from "../teams/membership.ts";
import { name, parseInput } from "../validation.ts";
import { beginSession, callerOf, email, isRejection, password } from "./sessions.ts";

const signUpInput = z.object({ name, email, password, invitation: z.string().optional() });

/** Whoever isn't invited to a team gets one of their own, so that they can start at once. */
export async function signUp(context: Context, input: unknown): Promise<void> {
  const { auth, rateLimits, settings, database } = context.services;
  const { invitation, ...body } = parseInput(signUpInput, input);
  await rateLimits.signIn(callerOf(context).address, body.email);
  if (invitation !== undefined) await openInvitation(context.db, invitation);
  else if (settings.signUp !== "open") {
    throw new Refusal("FORBIDDEN", "Sign-up here is by invitation: ask a team's owner for a link.");
  }

  const { headers, response } = await auth.api
    .signUpEmail({ body, returnHeaders: true })
    .catch(async (error: unknown) => {
      const isTaken =
        isRejection(error) && (await context.db.user.count({ where: { email: body.email } })) > 0;
      throw isTaken ? new InputError("email", "Already has an account: sign in instead.") : error;
    });
  const userId = response.user.id;
  try {
    await database.prisma.$transaction(async (db) => {
      const teamId =
        invitation === undefined ? null : await acceptInvitation(db, invitation, userId);
      if (!teamId) await createTeam(db, body.name, userId);
    });
  } catch (error) {
    // Someone else used the link first, and an account must not outlive its invitation.
    await context.db.user.delete({ where: { id: userId } });
    throw error;
  }
  await beginSession(context, userId, headers);
}
