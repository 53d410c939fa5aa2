import type { Format } from "@cenario/charts";
import type { Parameter } from "./parameter-set.ts";

/** Empty for a parameter that may have any value. */
export function rangeOf({ min, max }: Parameter, { precise }: Format): string {
  if (min === null) return max === null ? "" : `≤ ${precise(max)}`;
  return max === null ? `≥ ${precise(min)}` : `${precise(min)} – ${precise(max)}`;
}
