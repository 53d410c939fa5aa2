import { SharedReadings } from "@cenario/db";
import { userOfToken } from "../accounts/api-tokens.ts";
import type { Caller } from "../context.ts";
import { Refusal, unavailable } from "../errors.ts";
import type { Services } from "../services.ts";
import { STRANGER, viewerOf, type Viewer } from "./viewer.ts";

interface Identity {
  viewer: Viewer;
  /** A session's cookie is renewed from time to time. */
  cookies: string[];
}

/** A script or a page sends many requests at once, and finding who asks costs more than a kept answer. */
const identities = new SharedReadings<Identity>();

export async function identify(services: Services, caller: Caller): Promise<Viewer> {
  const { headers } = caller;
  const token = /^Bearer +(.*)$/i.exec(headers.get("authorization") ?? "")?.[1];
  const cookie = headers.get("cookie");
  if (token === undefined && !cookie?.includes("session_token")) return STRANGER;
  const { viewer, cookies } = await identities.get(JSON.stringify([token, cookie]), () =>
    token === undefined ? bySession(services, headers) : byToken(services, token),
  );
  caller.setCookies(cookies);
  return viewer;
}

/** A token that doesn't work is refused: as a stranger, its script would quietly see less. */
async function byToken({ database }: Services, token: string): Promise<Identity> {
  const userId = await userOfToken(database.prisma, token);
  if (!userId) throw new Refusal("UNAUTHENTICATED", "This API token is wrong, or was revoked.");
  return { viewer: await viewerOf(database.prisma, userId, false), cookies: [] };
}

async function bySession({ auth, database }: Services, sent: Headers): Promise<Identity> {
  const { headers, response } = await auth.api
    .getSession({ headers: sent, returnHeaders: true })
    .catch(async (error: unknown) => {
      // better-auth hides why it failed.
      throw (await database.answers()) ? error : unavailable();
    });
  const viewer = response ? await viewerOf(database.prisma, response.user.id, true) : STRANGER;
  return { viewer, cookies: headers.getSetCookie() };
}
