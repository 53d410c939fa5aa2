import type { ReactNode } from "react";
import { TranslateContext } from "../client.ts";
import { toPortuguese } from "./index.ts";

export function InPortuguese({ children }: { children: ReactNode }): ReactNode {
  return <TranslateContext value={toPortuguese}>{children}</TranslateContext>;
}
