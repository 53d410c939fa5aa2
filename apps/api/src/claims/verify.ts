import { InputError } from "@cenario/model";
import { compareScenarios, type Band } from "@cenario/model/uncertainty";
import { quoted } from "../errors.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import { drawInputsOf } from "../scenarios/resolved.ts";
import { engineRequest } from "../uncertainty/request.ts";
import type { CheckedClaim } from "./claim.ts";
import { findingOf } from "./frozen.ts";

/** As for a chart's estimates. */
const TOLERANCE = 1e-4;

function redrawn(claim: CheckedClaim, { scenarios }: Snapshot): Band | undefined {
  const scenario = scenarios[claim.scenario ?? -1];
  if (claim.figure !== "mean" || !scenario?.uncertainty) return undefined;
  const request = { scenarios: [drawInputsOf(scenario)], outputs: [claim.output ?? ""] };
  return compareScenarios(engineRequest(request)).scenarios[0]?.series[0]?.band ?? undefined;
}

function agrees(stored: number | undefined, found: number | undefined): boolean {
  if (stored === undefined || found === undefined) return stored === found;
  return Math.abs(stored - found) <= TOLERANCE * Math.abs(found);
}

function problemWith(claim: CheckedClaim, snapshot: Snapshot): string | undefined {
  if (claim.recomputed === undefined) return undefined;
  try {
    const found = findingOf(claim, snapshot, redrawn(claim, snapshot));
    const field = (["recomputed", "recomputedSd"] as const).find(
      (name) => !agrees(claim[name], found[name]),
    );
    return field && `${claim[field]} in the bundle, ${found[field]} recomputed.`;
  } catch (error) {
    // A bundle's fits are taken as they come, and may have any shape.
    if (!(error instanceof InputError || error instanceof TypeError)) throw error;
    return `it can't be recomputed. ${error.message}`;
  }
}

/** A sentence for each claim whose figure doesn't follow from the rest of the bundle. */
export function verifyClaims(snapshot: Snapshot): string[] {
  return snapshot.claims.flatMap((claim) => {
    const problem = problemWith(claim, snapshot);
    return problem ? [`The figure for ${quoted(claim.label)}: ${problem}`] : [];
  });
}
