import type { Locale } from "#i18n/locale.ts";

export interface NavigationLink {
  href: string;
  label: Record<Locale, string>;
}

/** For those signed in: first in the order of the work, then what it draws on. */
export const MEMBER_LINKS: NavigationLink[] = [
  { href: "/workspace", label: { en: "Workspace", "pt-BR": "Painel" } },
  { href: "/data", label: { en: "Data", "pt-BR": "Dados" } },
  { href: "/fits", label: { en: "Fits", "pt-BR": "Ajustes" } },
  { href: "/scenarios", label: { en: "Scenarios", "pt-BR": "Cenários" } },
  { href: "/comparisons", label: { en: "Comparisons", "pt-BR": "Comparações" } },
  { href: "/publications", label: { en: "Published", "pt-BR": "Publicadas" } },
  { href: "/regions", label: { en: "Regions", "pt-BR": "Regiões" } },
  { href: "/parameter-sets", label: { en: "Parameters", "pt-BR": "Parâmetros" } },
];

export const PUBLIC_LINKS: NavigationLink[] = [
  { href: "/", label: { en: "Gallery", "pt-BR": "Galeria" } },
  { href: "/models", label: { en: "Models", "pt-BR": "Modelos" } },
  { href: "/explorer", label: { en: "API", "pt-BR": "API" } },
  { href: "/search", label: { en: "Search", "pt-BR": "Busca" } },
];
