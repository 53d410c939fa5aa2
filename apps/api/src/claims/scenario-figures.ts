import { daysBetween } from "@cenario/model/calendar";
import type { Band } from "@cenario/model/uncertainty";
import { quoted } from "../errors.ts";
import type { Snapshot, SnapshotScenario } from "../reports/snapshot.ts";
import type { Claim, Finding } from "./claim.ts";

export type Results = Pick<Snapshot, "scenarios" | "questions" | "fits">;

function valuesOf(scenario: SnapshotScenario | undefined, { output }: Claim): number[] | undefined {
  return scenario?.series.find((each) => each.output === output)?.values;
}

/** `band` is that of the claim's output, if the scenario is uncertain. */
export function scenarioFigure(claim: Claim, results: Results, band?: Band): Finding {
  const scenario = results.scenarios[claim.scenario ?? -1];
  const values = valuesOf(scenario, claim);
  if (!scenario || !values)
    return { problem: `The scenario has no output ${quoted(claim.output ?? "")}.` };
  if (claim.figure === "decision") return decided(claim, results);
  if (claim.figure === "peak") return peakOf(values);
  if (claim.figure === "peak-reduction")
    return reduction(peakOf(values), peakOf(valuesOf(results.scenarios[0], claim) ?? []));
  const day = claim.date ? daysBetween(scenario.start, claim.date) : scenario.days;
  if (values[day] === undefined) return { problem: `The scenario doesn't cover ${claim.date}.` };
  if (claim.figure === "value") return { recomputed: values[day] };
  return band
    ? { recomputed: band.mean[day], recomputedSd: band.sd[day] }
    : { problem: "The scenario has no draws to take a mean of." };
}

function peakOf(values: number[]): Finding {
  const peak = Math.max(...values);
  return values.indexOf(peak) === values.length - 1
    ? { problem: "The curve is still rising on its last day." }
    : { recomputed: peak };
}

function reduction(own: Finding, baseline: Finding): Finding {
  if (own.recomputed === undefined) return own;
  if (!baseline.recomputed) return { problem: "The baseline has no peak to compare with." };
  return { recomputed: 1 - own.recomputed / baseline.recomputed };
}

/** A decision is found by what it asks, since its place changes as others are removed. */
function decided({ scenario, output, parameter }: Claim, { questions }: Results): Finding {
  const [question, another] = questions.filter(
    ({ kind, levers: [lever], ...each }) =>
      kind === "decision" &&
      each.scenario === scenario &&
      each.output === output &&
      (parameter === undefined || lever?.parameter === parameter),
  );
  if (!question || another)
    return { problem: "The page needs exactly one decision about this scenario and output." };
  const value = question.decision?.answer?.value;
  return value === undefined
    ? { problem: question.problem ?? "No value keeps the output within its limit." }
    : { recomputed: value };
}
