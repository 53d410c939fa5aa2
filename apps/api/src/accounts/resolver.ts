import type { Row } from "@cenario/db";
import { ENGINE_VERSION } from "@cenario/model";
import { anyone, signedIn, withSession } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import { Arg, Ctx, ID, Mutation, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { present } from "../graphql/loader.ts";
import * as valid from "../validation.ts";
import { createApiToken } from "./api-tokens.ts";
import { changePassword, password, signIn, signOut } from "./sessions.ts";
import { signUp } from "./sign-up.ts";
import {
  AccountType,
  ApiTokenType,
  InstallationType,
  NewApiTokenType,
  SignUpInput,
} from "./types.ts";

export const userOf = ({ viewer }: Context): Row.User => present(viewer.user, "The user");

@Resolver(() => AccountType)
export class AccountResolver {
  @Query(() => AccountType, anyone, "Your account, or null if you aren't signed in.", {
    nullable: true,
  })
  me(@Ctx() { viewer }: Context): Row.User | null {
    return viewer.user;
  }

  @Query(() => InstallationType, anyone, "How this installation is set up.")
  installation(@Ctx() { services }: Context): InstallationType {
    return { openSignUp: services.settings.signUp === "open", engineVersion: ENGINE_VERSION };
  }

  @Resolved(() => [ApiTokenType], "Your API tokens.")
  apiTokens(@Root() { id }: Row.User, @Ctx() { db }: Context): Promise<Row.ApiToken[]> {
    return db.apiToken.findMany({ where: { userId: id }, orderBy: { createdAt: "desc" } });
  }

  @Mutation(() => AccountType, anyone, "Makes an account and signs you in.")
  async signUp(
    @Arg("input", () => SignUpInput, "The account.") input: SignUpInput,
    @Ctx() context: Context,
  ): Promise<Row.User> {
    await signUp(context, input);
    return userOf(context);
  }

  @Mutation(() => AccountType, anyone, "Signs you in, by setting a session cookie.")
  async signIn(
    @Arg("email", () => String, "Your e-mail address.") email: string,
    @Arg("password", () => String, "Your password.") password: string,
    @Ctx() context: Context,
  ): Promise<Row.User> {
    await signIn(context, { email, password });
    return userOf(context);
  }

  @Mutation(() => Boolean, anyone, "Ends your session, if you have one.")
  async signOut(@Ctx() context: Context): Promise<true> {
    await signOut(context);
    return true;
  }

  @Mutation(() => Boolean, withSession, "Changes your password and ends your other sessions.")
  async changePassword(
    @Arg("currentPassword", () => String, "The one that you have.") current: string,
    @Arg("newPassword", () => String, "The one that you want.") wanted: string,
    @Ctx() context: Context,
  ): Promise<true> {
    await changePassword(context, current, valid.parseInput(password, wanted, "newPassword"));
    return true;
  }

  @Mutation(() => NewApiTokenType, withSession, "Makes an API token with all of your roles.")
  createApiToken(
    @Arg("name", () => String, "What it is for.") name: string,
    @Ctx() context: Context,
  ): Promise<NewApiTokenType> {
    return createApiToken(
      context.db,
      userOf(context).id,
      valid.parseInput(valid.name, name, "name"),
    );
  }

  @Mutation(() => Boolean, signedIn, "Revokes one of your API tokens, at once.")
  async revokeApiToken(
    @Arg("id", () => ID, "The token.") id: string,
    @Ctx() context: Context,
  ): Promise<true> {
    const { count } = await context.db.apiToken.deleteMany({
      where: { id, userId: userOf(context).id },
    });
    if (count === 0) throw notFound("API token", id);
    return true;
  }
}
