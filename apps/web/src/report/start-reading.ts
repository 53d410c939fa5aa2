import "server-only";
import { getFormat, getLocale } from "#i18n/server.ts";
import { getPublicOrigin } from "#site/origin.ts";
import { getTranslate } from "#translation/server.ts";
import type { Reading } from "./reading.ts";

export async function startReading(
  place: Omit<Reading, "origin" | "locale" | "format" | "translate">,
): Promise<Reading> {
  return {
    ...place,
    origin: await getPublicOrigin(),
    locale: await getLocale(),
    format: await getFormat(),
    translate: await getTranslate(),
  };
}
