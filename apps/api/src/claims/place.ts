// A claim knows its scenario by position, as a question does.
import { InputError } from "@cenario/model";
import { quoted } from "../errors.ts";
import type { Claim } from "./claim.ts";
import type { ClaimInput } from "./types.ts";

interface Page {
  scenarioIds: string[];
  fitIds: string[];
}

export function placeClaims(inputs: ClaimInput[], { scenarioIds, fitIds }: Page): object[] {
  return inputs.map(({ scenarioId, ...input }, index) => {
    const stray = (field: string, id: string): InputError =>
      new InputError(`claims[${index}].${field}`, `${quoted(id)} is not in the comparison.`);
    if (input.fitId != null && !fitIds.includes(input.fitId)) throw stray("fitId", input.fitId);
    if (scenarioId == null) return input;
    if (!scenarioIds.includes(scenarioId)) throw stray("scenarioId", scenarioId);
    return { ...input, scenario: scenarioIds.indexOf(scenarioId) };
  });
}

/** Each claim goes where its scenario went, or leaves with its scenario or its fit. */
export function followingClaims(before: Page & { claims: Claim[] }, after: Page): Claim[] {
  const hasLeft = (id: string): boolean => before.fitIds.includes(id) && !after.fitIds.includes(id);
  return before.claims.flatMap((claim) => {
    if (claim.fitId !== undefined && hasLeft(claim.fitId)) return [];
    if (claim.scenario === undefined) return [claim];
    const scenario = after.scenarioIds.indexOf(before.scenarioIds[claim.scenario] ?? "");
    return scenario < 0 ? [] : [{ ...claim, scenario }];
  });
}
