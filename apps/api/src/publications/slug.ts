import { randomBytes } from "node:crypto";
import { z } from "zod";
import { folded } from "../graphql/search.ts";

const LONGEST = 100;

export const slug = z
  .string()
  .max(LONGEST, `Has more than ${LONGEST} characters.`)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    "Takes small letters, digits and single hyphens, as in brazil-april.",
  );

export function slugFrom(title: string): string {
  const words = folded(title).match(/[a-z0-9]+/g) ?? ["page"];
  return words.join("-").slice(0, 60).replace(/-$/, "");
}

/** For a slug that is taken, or that nobody should guess. */
export function withRandomEnd(slug: string): string {
  return `${slug}-${randomBytes(10).toString("hex")}`;
}
