import type { Role, Row } from "@cenario/db";
import { anyone, inTeam, signedIn } from "../access/rules.ts";
import { userOf } from "../accounts/resolver.ts";
import type { Context } from "../context.ts";
import { Arg, Ctx, ID, Mutation, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import * as valid from "../validation.ts";
import { loadInvitations, loadMembers, loadTeam } from "./loaders.ts";
import { createTeam, refreshRoles, setRole } from "./membership.ts";
import { InvitationType, MemberType, RoleEnum, TeamType } from "./types.ts";

export const TeamIdArg = (): ParameterDecorator => Arg("teamId", () => ID, "The team.");

@Resolver(() => TeamType)
export class TeamResolver {
  @Query(() => [TeamType], anyone, "The teams that you are in.")
  teams(@Ctx() { db, viewer }: Context): Promise<Row.Team[]> {
    return db.team.findMany({
      where: { id: { in: [...viewer.roles.keys()] } },
      orderBy: { createdAt: "asc" },
    });
  }

  @Query(() => TeamType, anyone, "One of the teams that you are in, or null.", { nullable: true })
  async team(
    @Arg("id", () => ID, "Its id.") id: string,
    @Ctx() context: Context,
  ): Promise<Row.Team | null> {
    return context.viewer.roles.has(id) ? loadTeam(context, id) : null;
  }

  @Resolved(() => RoleEnum, "Your role in it, if you have one.", { nullable: true })
  myRole(@Root() { id }: Row.Team, @Ctx() { viewer }: Context): Role | null {
    return viewer.roles.get(id) ?? null;
  }

  @Resolved(() => [MemberType], "Its members. Empty unless you are one.")
  members(@Root() { id }: Row.Team, @Ctx() context: Context): Promise<Row.Membership[]> {
    return loadMembers(context, id);
  }

  @Resolved(() => [InvitationType], "Its unused invitations. Empty unless you own it.")
  invitations(@Root() { id }: Row.Team, @Ctx() context: Context): Promise<Row.Invitation[]> {
    return loadInvitations(context, id);
  }

  @Mutation(() => TeamType, signedIn, "Makes a team, with you as its owner.")
  async createTeam(
    @Arg("name", () => String, "Its name.") name: string,
    @Ctx() context: Context,
  ): Promise<Row.Team> {
    const team = await createTeam(
      context.db,
      valid.parseInput(valid.name, name, "name"),
      userOf(context).id,
    );
    await refreshRoles(context);
    return team;
  }

  @Mutation(() => TeamType, inTeam("OWNER"), "Renames a team.")
  renameTeam(
    @TeamIdArg() id: string,
    @Arg("name", () => String, "Its new name.") name: string,
    @Ctx() { db }: Context,
  ): Promise<Row.Team> {
    return db.team.update({
      where: { id },
      data: { name: valid.parseInput(valid.name, name, "name") },
    });
  }

  @Mutation(() => TeamType, inTeam("OWNER"), "Changes a member's role.")
  async setRole(
    @TeamIdArg() teamId: string,
    @Arg("userId", () => ID, "The member.") userId: string,
    @Arg("role", () => RoleEnum, "Their new role.") role: Role,
    @Ctx() context: Context,
  ): Promise<Row.Team> {
    await setRole(context, teamId, userId, role);
    return loadTeam(context, teamId);
  }

  @Mutation(() => TeamType, inTeam("OWNER"), "Takes a member out of a team. Their work stays.")
  async removeMember(
    @TeamIdArg() teamId: string,
    @Arg("userId", () => ID, "The member.") userId: string,
    @Ctx() context: Context,
  ): Promise<Row.Team> {
    await setRole(context, teamId, userId, null);
    return loadTeam(context, teamId);
  }

  @Mutation(() => Boolean, inTeam("VIEWER"), "Takes you out of a team. Your work stays.")
  async leaveTeam(@TeamIdArg() teamId: string, @Ctx() context: Context): Promise<true> {
    await setRole(context, teamId, userOf(context).id, null);
    return true;
  }
}
