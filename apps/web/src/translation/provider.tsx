import dynamic from "next/dynamic";
import { Fragment, type ComponentType, type ReactNode } from "react";
import { useLocale } from "#i18n/client.tsx";
import type { Locale } from "#i18n/locale.ts";

const PROVIDERS: Record<Locale, ComponentType<{ children: ReactNode }>> = {
  en: Fragment,
  "pt-BR": dynamic(() => import("./pt-BR/provider.tsx").then((it) => it.InPortuguese)),
};

/** Loads the catalogue of the reader's language, and no other. */
export function TranslationProvider({ children }: { children: ReactNode }): ReactNode {
  const Provider = PROVIDERS[useLocale()];
  return <Provider>{children}</Provider>;
}
