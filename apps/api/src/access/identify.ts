import { userOfToken } from "../accounts/api-tokens.ts";
import type { Caller } from "../context.ts";
import { Refusal, unavailable } from "../errors.ts";
import type { Services } from "../services.ts";
import { STRANGER, viewerOf, type Viewer } from "./viewer.ts";

/** A token that doesn't work is refused: as a stranger, its script would quietly see less. */
export async function identify({ auth, database }: Services, caller: Caller): Promise<Viewer> {
  const token = /^Bearer +(.*)$/i.exec(caller.headers.get("authorization") ?? "")?.[1];
  if (token !== undefined) {
    const userId = await userOfToken(database.prisma, token);
    if (!userId) throw new Refusal("UNAUTHENTICATED", "This API token is wrong, or was revoked.");
    return viewerOf(database.prisma, userId, false);
  }
  if (!caller.headers.get("cookie")?.includes("session_token")) return STRANGER;
  const { headers, response } = await auth.api
    .getSession({
      headers: caller.headers,
      returnHeaders: true,
    })
    .catch(async (error: unknown) => {
      // better-auth hides why it failed.
      throw (await database.answers()) ? error : unavailable();
    });
  caller.setCookies(headers.getSetCookie());
  return response ? viewerOf(database.prisma, response.user.id, true) : STRANGER;
}
