import { randomBytes } from "node:crypto";
import type { Database } from "@cenario/db";
import { InputError } from "@cenario/model";
import { hashPassword } from "better-auth/crypto";
import { quoted } from "../errors.ts";

/** Gives an account a random password, and ends its sessions and API tokens. */
export async function resetPassword({ prisma }: Database, email: string): Promise<string> {
  const user = await prisma.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!user) throw new InputError("email", `No account has the e-mail address ${quoted(email)}.`);
  const password = randomBytes(12).toString("hex");
  const where = { userId: user.id };
  await prisma.$transaction([
    prisma.account.updateMany({ where, data: { password: await hashPassword(password) } }),
    prisma.session.deleteMany({ where }),
    prisma.apiToken.deleteMany({ where }),
  ]);
  return password;
}
