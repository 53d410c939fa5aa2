import "server-only";
import { formatFor, type Format } from "@cenario/charts";
import { cookies, headers } from "next/headers";
import { asLocale, negotiateLocale, type Locale } from "./locale.ts";
import type { Dictionary } from "./messages.ts";

export async function getLocale(): Promise<Locale> {
  const chosen = asLocale((await cookies()).get("locale")?.value);
  return chosen ?? negotiateLocale((await headers()).get("accept-language"));
}

export async function getMessages<Messages>(dictionary: Dictionary<Messages>): Promise<Messages> {
  return dictionary[await getLocale()];
}

export async function getFormat(): Promise<Format> {
  return formatFor(await getLocale());
}
