import type { Db, Row } from "@cenario/db";
import { sha256 } from "../checksum.ts";
import { newSecret } from "./secrets.ts";

/** Lets people and secret scanners recognise a token. */
const PREFIX = "cenario_";
/** `lastUsedAt` is this coarse so that reading isn't writing. */
const USE_PRECISION_MS = 60_000;

export async function createApiToken(
  db: Db,
  userId: string,
  name: string,
): Promise<{ token: Row.ApiToken; secret: string }> {
  const { secret, secretHash } = newSecret(PREFIX);
  return { secret, token: await db.apiToken.create({ data: { userId, name, secretHash } }) };
}

export async function userOfToken(db: Db, secret: string): Promise<string | null> {
  const token = await db.apiToken.findUnique({ where: { secretHash: sha256(secret) } });
  if (!token) return null;
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > USE_PRECISION_MS) {
    await db.apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  }
  return token.userId;
}
