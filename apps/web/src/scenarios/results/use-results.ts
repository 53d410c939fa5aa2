import type { Quantity } from "@cenario/model/compare";
import { useMemo } from "react";
import type { Case } from "#engine/cases.ts";
import type { CasesRequest } from "#engine/tasks.ts";
import { useEngine, type Computation } from "#engine/use-engine.ts";

export type Result = NonNullable<Computation<"compare">["latest"]>;

export interface Results {
  central: Computation<"compare">;
  bands: Computation<"compare">;
  /** With bands once they are in. It is of earlier input unless the central run is done. */
  shown: Result | null;
}

export const LEVELS = [0.025, 0.25, 0.75, 0.975];

/** Bands wait for a pause, so that a drag has the processor to itself. */
const BANDS_DELAY_MS = 250;

/** Runs the cases in one worker, and their draws in another. Null cases run nothing. */
export function useResults(cases: Case[] | null, output: string, quantity: Quantity): Results {
  const requests = useMemo(() => {
    if (!cases) return { central: null, bands: null };
    const request: CasesRequest = {
      cases,
      outputs: [output],
      view: { quantity },
      per100k: false,
      levels: LEVELS,
      densityDates: [],
    };
    return {
      central: { ...request, cases: cases.map(({ uncertainty, ...certain }) => certain) },
      bands: cases.some(({ uncertainty }) => uncertainty) ? request : null,
    };
  }, [cases, output, quantity]);
  const central = useEngine("compare", requests.central);
  const bands = useEngine("compare", requests.bands, { delayMs: BANDS_DELAY_MS });
  return { central, bands, shown: bands.status === "done" ? bands.latest : central.latest };
}
