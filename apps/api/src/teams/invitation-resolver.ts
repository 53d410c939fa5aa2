import type { Role, Row } from "@cenario/db";
import { anyone, inTeam, inTeamOfInvitation, signedIn } from "../access/rules.ts";
import { userOf } from "../accounts/resolver.ts";
import { callerOf } from "../accounts/sessions.ts";
import type { Context } from "../context.ts";
import { Arg, Ctx, ID, Mutation, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { acceptInvitation, findInvitation, INVITATION_DAYS, invite } from "./invitations.ts";
import { loadTeam } from "./loaders.ts";
import { refreshRoles } from "./membership.ts";
import { TeamIdArg } from "./resolver.ts";
import { InvitationType, NewInvitationType, RoleEnum, TeamType } from "./types.ts";

const SecretArg = (): ParameterDecorator =>
  Arg("secret", () => String, "The last part of the invitation's link.");

@Resolver(() => InvitationType)
export class InvitationResolver {
  @Query(() => InvitationType, anyone, "What a link invites to, or null if it no longer works.", {
    nullable: true,
  })
  invitation(@SecretArg() secret: string, @Ctx() { db }: Context): Promise<Row.Invitation | null> {
    return findInvitation(db, secret);
  }

  @Resolved(() => TeamType, "The team. Null for the link that makes the administrator.", {
    nullable: true,
  })
  async team(
    @Root() { teamId }: Row.Invitation,
    @Ctx() context: Context,
  ): Promise<Row.Team | null> {
    return teamId ? loadTeam(context, teamId) : null;
  }

  @Mutation(
    () => NewInvitationType,
    inTeam("OWNER"),
    `Makes a link that lets one person join within ${INVITATION_DAYS} days.`,
  )
  async createInvitation(
    @TeamIdArg() teamId: string,
    @Arg("role", () => RoleEnum, "The role that it gives.") role: Role,
    @Ctx() context: Context,
  ): Promise<NewInvitationType> {
    const { invitation, path } = await invite(context.db, teamId, role);
    return { invitation, url: callerOf(context).origin + path };
  }

  @Mutation(() => Boolean, inTeamOfInvitation("OWNER"), "Makes a link stop working.")
  async revokeInvitation(
    @Arg("id", () => ID, "The invitation.") id: string,
    @Ctx() { db }: Context,
  ): Promise<true> {
    await db.invitation.deleteMany({ where: { id } });
    return true;
  }

  @Mutation(
    () => TeamType,
    signedIn,
    "Uses a link with your account. Null for the administrator's link.",
    { nullable: true },
  )
  async acceptInvitation(
    @SecretArg() secret: string,
    @Ctx() context: Context,
  ): Promise<Row.Team | null> {
    const { prisma } = context.services.database;
    const teamId = await prisma.$transaction((db) =>
      acceptInvitation(db, secret, userOf(context).id),
    );
    await refreshRoles(context);
    return teamId ? loadTeam(context, teamId) : null;
  }
}
