import { NextResponse } from "next/server";
import { asLocale } from "#i18n/locale.ts";
import { localPath } from "#site/local-path.ts";
import { asTheme } from "#site/theme.ts";

const ONE_YEAR = 365 * 24 * 60 * 60;

/** Remembers the reader's language or theme, and sends them back to where they were. */
export async function POST(request: Request): Promise<Response> {
  const form = new URLSearchParams(await request.text());
  const headers = { location: localPath(form.get("next")) };
  const response = new NextResponse(null, { status: 303, headers });
  const choices = { locale: asLocale(form.get("locale")), theme: asTheme(form.get("theme")) };
  for (const [name, value] of Object.entries(choices)) {
    if (value) response.cookies.set(name, value, { maxAge: ONE_YEAR, sameSite: "lax" });
  }
  return response;
}
