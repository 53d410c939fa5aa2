import "server-only";
import type { Locale } from "#i18n/locale.ts";
import { getLocale } from "#i18n/server.ts";
import { toPortuguese } from "./pt-BR/index.ts";
import type { Translate } from "./translator.ts";

const TRANSLATORS: Record<Locale, Translate> = { en: (english) => english, "pt-BR": toPortuguese };

export async function getTranslate(): Promise<Translate> {
  return TRANSLATORS[await getLocale()];
}
