import { quoted } from "../errors.ts";
import type { FrozenFit } from "../fits/frozen.ts";
import type { BacktestResult, RegionResult, SingleResult } from "../fits/results.ts";
import type { Claim, Finding } from "./claim.ts";

export function fitFigure(claim: Claim, fits: FrozenFit[]): Finding {
  const result = fits.find(({ id }) => id === claim.fitId)?.result;
  if (!result) return { problem: "Its fit is private, or no longer on the page." };
  if (claim.figure === "forecast-error")
    return result.way === "backtest"
      ? worstError(claim, result)
      : { problem: "Its fit is not a backtest." };
  if (result.way === "single") return ofSingleFit(claim, result);
  if (result.way !== "regions") return { problem: "Its fit has many values for this, not one." };
  const row = result.rows.find(({ regionId }) => regionId === claim.regionId);
  return row ? ofRegion(claim, row) : { problem: "Its fit has no such region." };
}

function named(
  { parameter = "" }: Claim,
  entries: { name: string; value: number; determined: boolean }[],
): Finding {
  const entry = entries.find(({ name }) => name === parameter);
  return entry
    ? { recomputed: entry.value, determined: entry.determined }
    : { problem: `Its fit did not estimate ${quoted(parameter)}.` };
}

function ofSingleFit(claim: Claim, { stages, estimates }: SingleResult): Finding {
  return claim.figure === "fit-objective"
    ? { recomputed: stages[0]?.objectiveValue }
    : named(claim, estimates);
}

function ofRegion(claim: Claim, row: RegionResult): Finding {
  if (row.failure) return { problem: row.failure };
  return claim.figure === "fit-objective"
    ? { recomputed: row.objectiveValue ?? undefined }
    : named(claim, [...row.estimates, ...row.values]);
}

function worstError({ output }: Claim, { cutOffs }: BacktestResult): Finding {
  const errors = cutOffs
    .flatMap(({ predictions }) => predictions)
    .filter((each) => each.output === output && each.observed > 0)
    .map(({ predicted, observed }) => Math.abs(predicted / observed - 1));
  return errors.length > 0
    ? { recomputed: errors.reduce((worst, error) => Math.max(worst, error)) }
    : { problem: "Its backtest has no forecast of this output." };
}
