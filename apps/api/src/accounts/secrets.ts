import { randomBytes } from "node:crypto";
import { sha256 } from "../checksum.ts";

/** Only the hash is stored. With 256 random bits there is nothing for a slow hash to protect. */
export function newSecret(prefix = ""): { secret: string; secretHash: string } {
  const secret = prefix + randomBytes(32).toString("base64url");
  return { secret, secretHash: sha256(secret) };
}
