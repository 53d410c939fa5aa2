import { createContext, use } from "react";
import type { Translate } from "./translator.ts";

export const TranslateContext = createContext<Translate>((english) => english);

/** A published page loads no catalogue, so its messages are translated on the server. */
export function useTranslate(): Translate {
  return use(TranslateContext);
}
