import { randomBytes } from "node:crypto";
import type { Database } from "@cenario/db";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { betterAuth } from "better-auth/minimal";
import type { Settings } from "../settings.ts";

export const SHORTEST_PASSWORD = 10;
export const LONGEST_PASSWORD = 128;

export type Auth = ReturnType<typeof betterAuth>;

/** Passwords and sessions are better-auth's. Its routes aren't mounted: GraphQL calls it. */
export async function createAuth(database: Database, { publicUrl }: Settings): Promise<Auth> {
  const options: Parameters<typeof betterAuth>[0] = {
    database: prismaAdapter(database.prisma, { provider: "postgresql", transaction: true }),
    secret: await signingSecret(database),
    baseURL: publicUrl ?? "http://localhost",
    emailAndPassword: {
      enabled: true,
      minPasswordLength: SHORTEST_PASSWORD,
      maxPasswordLength: LONGEST_PASSWORD,
    },
    advanced: {
      cookiePrefix: "cenario",
      useSecureCookies: publicUrl?.startsWith("https:") ?? false,
      ipAddress: { disableIpTracking: true },
    },
    telemetry: { enabled: false },
    logger: { disabled: true },
  };
  return betterAuth(options);
}

/** Made at the first start, and shared by every process through the database. */
async function signingSecret({ prisma }: Database): Promise<string> {
  const key = "signing-secret";
  await prisma.setting.createMany({
    data: { key, value: randomBytes(32).toString("base64url") },
    skipDuplicates: true,
  });
  return (await prisma.setting.findUniqueOrThrow({ where: { key } })).value;
}
