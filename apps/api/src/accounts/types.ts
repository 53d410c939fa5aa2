import { Field, ID, InputType, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { InstantScalar } from "../graphql/scalars.ts";
import { SHORTEST_PASSWORD } from "./auth.ts";

@ObjectType("User", "A person with an account. Only they and their team-mates see it.")
export class UserType {
  @Field(() => ID, "Their id.")
  id!: string;

  @Field(() => String, "The name that history shows.")
  name!: string;

  @Field(() => String, "The address that they sign in with.")
  email!: string;
}

@ObjectType("Account", "Your own account.")
export class AccountType extends UserType {
  @Field(
    () => Boolean,
    "Whether you administer this installation. It opens no team's private work.",
  )
  administrator!: boolean;
}

@ObjectType("ApiToken", "Lets a script act as you, through `Authorization: Bearer …`.")
export class ApiTokenType {
  @Field(() => ID, "Its id, for revoking it.")
  id!: string;

  @Field(() => String, "What it is for.")
  name!: string;

  @Field(() => InstantScalar, "When it was made.")
  createdAt!: Date;

  @OptionalField(() => InstantScalar, "When it was last used, to the minute.")
  lastUsedAt!: Date | null;
}

@ObjectType("NewApiToken", "A token that was just made.")
export class NewApiTokenType {
  @Field(() => ApiTokenType, "The token as lists show it.")
  token!: ApiTokenType;

  @Field(() => String, "What to send. Only its hash is stored, so it is never shown again.")
  secret!: string;
}

@ObjectType("Installation", "How this installation is set up.")
export class InstallationType {
  @Field(() => Boolean, "Whether people can sign up without an invitation.")
  openSignUp!: boolean;

  @Field(() => String, "The version of the engine that computes new runs.")
  engineVersion!: string;
}

@InputType("SignUpInput", "A new account.")
export class SignUpInput {
  @Field(() => String, "Your name.")
  name!: string;

  @Field(() => String, "The address to sign in with. No mail is sent to it.")
  email!: string;

  @Field(() => String, `At least ${SHORTEST_PASSWORD} characters.`)
  password!: string;

  @OptionalField(() => String, "The secret that ends an invitation's link.")
  invitation?: string;
}
