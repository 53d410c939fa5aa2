import type { Role } from "@cenario/db";
import { UserType } from "../accounts/types.ts";
import { enumType, Field, ID, ObjectType } from "../graphql/decorators.ts";
import { InstantScalar } from "../graphql/scalars.ts";

export const RoleEnum = enumType<Role>(
  "Role",
  "What a member may do. Each role includes those before it.",
  {
    VIEWER: "Reads all of the team's work.",
    EDITOR: "Also creates, changes, shares, publishes and deletes.",
    OWNER: "Also invites, and decides who has which role.",
  },
);

@ObjectType("Team", "A group that owns items and publications.")
export class TeamType {
  @Field(() => ID, "Its id. The built-in team's is `cenario`.")
  id!: string;

  @Field(() => String, "The name that its public work carries.")
  name!: string;
}

@ObjectType("Member", "A person's place in a team.")
export class MemberType {
  @Field(() => UserType, "The person.")
  user!: UserType;

  @Field(() => RoleEnum, "What they may do.")
  role!: Role;
}

@ObjectType("Invitation", "A link that lets one person in.")
export class InvitationType {
  @Field(() => ID, "Its id, for revoking it.")
  id!: string;

  @Field(() => RoleEnum, "The role that it gives.")
  role!: Role;

  @Field(() => InstantScalar, "When it stops working.")
  expiresAt!: Date;
}

@ObjectType("NewInvitation", "An invitation that was just made.")
export class NewInvitationType {
  @Field(() => InvitationType, "The invitation as lists show it.")
  invitation!: InvitationType;

  @Field(() => String, "The link to pass on. Only its hash is stored, so it is never shown again.")
  url!: string;
}
