import { InputError } from "@cenario/model";
import { applyLevers } from "@cenario/model/decision";
import { z } from "zod";
import { comparisonKind } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { forkItem } from "../items/fork.ts";
import { getItem } from "../items/load.ts";
import { editItem } from "../items/save.ts";
import { share } from "../items/sharing.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { engineScenario } from "../scenarios/resolved.ts";
import { changeTeam } from "../transaction.ts";
import * as valid from "../validation.ts";
import { pinLever } from "./pin.ts";
import { lever } from "./question.ts";

const branchInput = z.object({
  name: valid.name,
  values: z
    .array(z.object({ lever, value: z.number() }))
    .min(1, "Needs a lever's value.")
    .max(100),
  comparisonId: valid.id.optional(),
});

/** The fields of the scenario that change when its levers are at their values. */
function movedFields(
  source: StoredScenario,
  values: z.infer<typeof branchInput>["values"],
): object {
  const levers = values.map(({ lever, value }, k) => {
    const isDay = Number.isInteger(value) && value >= 0 && value <= source.days;
    if (lever.kind === "change-start" && !isDay)
      throw new InputError(`values[${k}].value`, `Must be a whole day from 0 to ${source.days}.`);
    return pinLever(lever, source.changes, `values[${k}].lever`);
  });
  const { parameters = {}, changes } = applyLevers(
    engineScenario(source),
    levers,
    values.map(({ value }) => value),
  );
  return {
    parameters: Object.entries(parameters).map(([name, value]) => ({ name, value })),
    changes,
  };
}

async function addToComparison(
  context: Context,
  comparisonId: string,
  source: StoredScenario,
  branch: StoredScenario,
): Promise<void> {
  const comparison = await getItem(context, comparisonKind, comparisonId);
  if (comparison.teamId !== branch.teamId)
    throw new InputError("comparisonId", `${quoted(comparison.name)} belongs to another team.`);
  // A public comparison can use only what is public, and this shows no more than its source does.
  if (comparison.visibility === "PUBLIC" && source.visibility === "PUBLIC")
    await share(context, branch, true);
  const scenarioIds = [...comparison.scenarioIds, branch.id];
  await editItem(context, comparisonKind, comparison, { scenarioIds });
}

/** A copy of a scenario with levers at given values. All of it is stored, or none. */
export function branchScenario(
  context: Context,
  scenarioId: string,
  teamId: string,
  input: object,
): Promise<StoredScenario> {
  const { name, values, comparisonId } = valid.parseInput(branchInput, input);
  return changeTeam(context, teamId, async (transaction) => {
    const source = await getItem(transaction, scenarioKind, scenarioId);
    // The source's description would speak of values that the branch no longer has.
    const patch = { ...movedFields(source, values), description: "" };
    const copy = await forkItem(transaction, source, teamId, name);
    const branch = await editItem(transaction, scenarioKind, copy, patch);
    if (comparisonId !== undefined)
      await addToComparison(transaction, comparisonId, source, branch);
    return getItem(transaction, scenarioKind, branch.id);
  });
}
