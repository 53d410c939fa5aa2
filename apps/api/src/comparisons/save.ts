// A question or claim knows its scenario by position, which forks, bundles and history all keep. Only an
// edit moves scenarios, so every edit that may do so comes through here.
import { z } from "zod";
import { placeQuestion } from "../analyses/place.ts";
import type { QuestionInput } from "../analyses/question-types.ts";
import { listOfQuestions, type PlacedQuestion } from "../analyses/question.ts";
import { followingClaims, placeClaims } from "../claims/place.ts";
import type { Context } from "../context.ts";
import { requireFits } from "../fits/frozen.ts";
import { getItem } from "../items/load.ts";
import { changeItem, createItem, editItem } from "../items/save.ts";
import type { RevisionArgs } from "../items/types.ts";
import { changeTeam } from "../transaction.ts";
import { parseInput } from "../validation.ts";
import { comparisonKind, fitIds as listOfFits, type Comparison } from "./kind.ts";
import type { ComparisonInput } from "./types.ts";

function placeAll(
  context: Context,
  scenarioIds: string[],
  inputs: QuestionInput[] | undefined,
): Promise<PlacedQuestion[]> {
  parseInput(listOfQuestions(z.unknown()), inputs ?? [], "questions");
  return Promise.all(
    (inputs ?? []).map((input, k) => placeQuestion(context, scenarioIds, input, `questions[${k}]`)),
  );
}

/** Each question goes where its scenario went, or leaves with it. */
function following(before: Comparison, scenarioIds: string[]): PlacedQuestion[] {
  return before.questions.flatMap((question) => {
    const scenario = scenarioIds.findIndex((id) => id === before.scenarioIds[question.scenario]);
    return scenario < 0 ? [] : [{ ...question, scenario }];
  });
}

export function createComparison(
  context: Context,
  teamId: string,
  input: ComparisonInput,
): Promise<Comparison> {
  return changeTeam(context, teamId, async (transaction) => {
    const questions = await placeAll(transaction, input.scenarioIds, input.questions);
    const fitIds = parseInput(listOfFits, input.fitIds ?? [], "fitIds");
    await requireFits(transaction, { teamId, fitIds });
    const claims = placeClaims(input.claims ?? [], { ...input, fitIds });
    return createItem(transaction, comparisonKind, teamId, { ...input, questions, claims });
  });
}

/** Applies the patch that `patchFor` makes from the comparison as it stands. */
export function reviseComparison(
  context: Context,
  target: RevisionArgs,
  patchFor: (before: Comparison, transaction: Context) => object | Promise<object>,
): Promise<Comparison> {
  return changeItem(context, target, async (transaction) => {
    const before = await getItem(transaction, comparisonKind, target.id);
    return editItem(transaction, comparisonKind, before, await patchFor(before, transaction));
  });
}

export function updateComparison(
  context: Context,
  target: RevisionArgs,
  patch: Partial<ComparisonInput>,
): Promise<Comparison> {
  return reviseComparison(context, target, async (before, transaction) => {
    const scenarioIds = patch.scenarioIds ?? before.scenarioIds;
    const questions =
      patch.questions === undefined
        ? following(before, scenarioIds)
        : await placeAll(transaction, scenarioIds, patch.questions);
    const fitIds =
      patch.fitIds === undefined
        ? before.fitIds
        : parseInput(listOfFits, patch.fitIds ?? [], "fitIds");
    await requireFits(transaction, { teamId: before.teamId, fitIds }, before.fitIds);
    const claims =
      patch.claims === undefined
        ? followingClaims(before, { scenarioIds, fitIds })
        : placeClaims(patch.claims ?? [], { scenarioIds, fitIds });
    return { ...patch, questions, claims };
  });
}
