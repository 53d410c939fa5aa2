import type { ReactNode } from "react";
import { LOCALE_NAMES, LOCALES } from "#i18n/locale.ts";
import { getLocale } from "#i18n/server.ts";
import { messages } from "./messages.ts";
import { PreferenceSwitch } from "./preference-switch.tsx";

export async function LanguageSwitch(): Promise<ReactNode> {
  const locale = await getLocale();
  return (
    <PreferenceSwitch
      name="locale"
      label={messages[locale].language}
      current={locale}
      options={LOCALES.map((value) => ({ value, label: LOCALE_NAMES[value], lang: value }))}
    />
  );
}
