import type { Locale } from "#i18n/locale.ts";

/** The header's links, in order. */
export const NAVIGATION: { href: string; label: Record<Locale, string> }[] = [
  { href: "/", label: { en: "Comparisons", "pt-BR": "Comparações" } },

  { href: "/explorer", label: { en: "API", "pt-BR": "API" } },
];
