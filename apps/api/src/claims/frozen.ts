import { ENGINE_VERSION, InputError } from "@cenario/model";
import type { Band } from "@cenario/model/uncertainty";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { drawInputsOf } from "../scenarios/resolved.ts";
import { bandOf, drawSeries } from "../uncertainty/series-draws.ts";
import type { CheckedClaim, Claim, Finding } from "./claim.ts";
import { fitFigure } from "./fit-figures.ts";
import { scenarioFigure, type Results } from "./scenario-figures.ts";

export function findingOf(claim: Claim, results: Results, band?: Band): Finding {
  const isOfFit = ["fit-parameter", "fit-objective", "forecast-error"].includes(claim.figure);
  return isOfFit ? fitFigure(claim, results.fits) : scenarioFigure(claim, results, band);
}

/** A mistake or a limit stops one claim, and the rest of the report stands. */
function problemFrom(error: unknown): Finding {
  if (error instanceof InputError || error instanceof Refusal) return { problem: error.message };
  throw error;
}

export function checkClaims(
  context: Context,
  claims: Claim[],
  results: Results,
): Promise<CheckedClaim[]> {
  // Claims that share a source share its draws.
  const sources = results.scenarios.map(
    (scenario) =>
      scenario.uncertainty && {
        inputs: drawInputsOf(scenario),
        engineVersion: ENGINE_VERSION,
        isStored: true,
      },
  );
  async function check(claim: Claim): Promise<Finding> {
    const { figure, scenario = -1, output = "" } = claim;
    const source = figure === "mean" && sources[scenario];
    const hasOutput = results.scenarios[scenario]?.series.some((each) => each.output === output);
    if (!source || !hasOutput) return findingOf(claim, results);
    const drawn = await drawSeries(context, { source, output, view: {} });
    return findingOf(claim, results, bandOf(drawn) ?? undefined);
  }
  return Promise.all(
    claims.map(async (claim) => ({ ...claim, ...(await check(claim).catch(problemFrom)) })),
  );
}
