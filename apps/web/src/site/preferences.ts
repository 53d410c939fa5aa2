import "server-only";
import { cookies } from "next/headers";
import { asTheme, type Theme } from "./theme.ts";

export async function getTheme(): Promise<Theme> {
  return asTheme((await cookies()).get("theme")?.value) ?? "auto";
}
