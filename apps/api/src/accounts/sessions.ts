import { InputError } from "@cenario/model";
import { isAPIError } from "better-auth/api";
import { z } from "zod";
import { STRANGER, viewerOf } from "../access/viewer.ts";
import type { Caller, Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { present } from "../graphql/loader.ts";
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from "./auth.ts";

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email("Is not an e-mail address."));
export const password = z
  .string()
  .min(SHORTEST_PASSWORD, `Needs at least ${SHORTEST_PASSWORD} characters.`)
  .max(LONGEST_PASSWORD, `Has more than ${LONGEST_PASSWORD} characters.`);

export const callerOf = (context: Context): Caller => present(context.caller, "The caller");

/** Whether better-auth turned the caller down, as opposed to failing. */
export function isRejection(error: unknown): boolean {
  return isAPIError(error) && error.statusCode < 500;
}

/** The rest of the request is then answered as this user. */
export async function beginSession(
  context: Context,
  userId: string,
  headers: Headers,
): Promise<void> {
  callerOf(context).setCookies(headers.getSetCookie());
  context.viewer = await viewerOf(context.db, userId, true);
}

export async function signIn(
  context: Context,
  body: { email: string; password: string },
): Promise<void> {
  const { auth, rateLimits } = context.services;
  await rateLimits.signIn(callerOf(context).address, body.email);
  try {
    const { headers, response } = await auth.api.signInEmail({
      body: { ...body, email: body.email.trim() },
      returnHeaders: true,
    });
    await beginSession(context, response.user.id, headers);
  } catch (error) {
    throw isRejection(error)
      ? new Refusal("UNAUTHENTICATED", "The e-mail address or the password is wrong.")
      : error;
  }
}

export async function signOut(context: Context): Promise<void> {
  const caller = callerOf(context);
  const { headers } = await context.services.auth.api.signOut({
    headers: caller.headers,
    returnHeaders: true,
  });
  caller.setCookies(headers.getSetCookie());
  context.viewer = STRANGER;
}

export async function changePassword(
  context: Context,
  currentPassword: string,
  newPassword: string,
): Promise<void> {
  const { auth, rateLimits } = context.services;
  const caller = callerOf(context);
  await rateLimits.signIn(caller.address, present(context.viewer.user, "The user").email);
  try {
    const { headers } = await auth.api.changePassword({
      body: { currentPassword, newPassword, revokeOtherSessions: true },
      headers: caller.headers,
      returnHeaders: true,
    });
    caller.setCookies(headers.getSetCookie());
  } catch (error) {
    throw isRejection(error) ? new InputError("currentPassword", "Is not your password.") : error;
  }
}
