"use client";

import { formatFor, type Format } from "@cenario/charts";
import { createContext, use, type ReactNode } from "react";
import type { Locale } from "./locale.ts";
import type { Dictionary } from "./messages.ts";

const LocaleContext = createContext<Locale>("en");

export function LocaleProvider(props: { locale: Locale; children: ReactNode }): ReactNode {
  return <LocaleContext value={props.locale}>{props.children}</LocaleContext>;
}

export function useLocale(): Locale {
  return use(LocaleContext);
}

export function useMessages<Messages>(dictionary: Dictionary<Messages>): Messages {
  return dictionary[useLocale()];
}

export function useFormat(): Format {
  return formatFor(useLocale());
}
