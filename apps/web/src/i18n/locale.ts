export const LOCALES = ["en", "pt-BR"] as const;
export type Locale = (typeof LOCALES)[number];

/** Each language's name for itself. */
export const LOCALE_NAMES: Record<Locale, string> = { en: "English", "pt-BR": "Português" };

export function asLocale(text: unknown): Locale | undefined {
  return LOCALES.find((locale) => locale === text);
}

function localeOfTag(tag: string): Locale | undefined {
  const language = tag.trim().toLowerCase().split("-")[0];
  return LOCALES.find((locale) => locale.split("-")[0] === language);
}

/** The language that an Accept-Language header likes best, among those we have. */
export function negotiateLocale(acceptLanguage: string | null): Locale {
  const wishes = (acceptLanguage ?? "").split(",").map((wish) => {
    const [tag = "", weight = "1"] = wish.split(/;\s*q=/);
    return { locale: localeOfTag(tag), weight: Number(weight) };
  });
  const possible = wishes.filter(({ locale, weight }) => locale && weight > 0);
  return possible.sort((a, b) => b.weight - a.weight)[0]?.locale ?? "en";
}
