import { InputError } from "@cenario/model";
import type { z } from "zod";
import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { present } from "../graphql/loader.ts";
import type { ResolvedScenario } from "../scenarios/resolved.ts";
import { answer, unanswered, type Answer } from "./answer.ts";
import { inputsOf, type AnswerInputs } from "./inputs.ts";
import { listOfQuestions, placedQuestion, type PlacedQuestion } from "./question.ts";
import { currentAnswers } from "./store.ts";
import { subjectOf } from "./subject.ts";

const answeredQuestion = placedQuestion.extend(answer.shape);

export type AnsweredQuestion = z.infer<typeof answeredQuestion>;

/** The fields that analyses add to a snapshot. */
export const frozenAnalyses = { questions: listOfQuestions(answeredQuestion) };

/** A mistake or a limit stops one question, and the rest of the report stands. */
function problemFrom(error: unknown): Answer {
  if (error instanceof InputError || error instanceof Refusal) return unanswered(error.message);
  throw error;
}

function prepare(question: PlacedQuestion, scenarios: ResolvedScenario[]): AnswerInputs | Answer {
  try {
    return inputsOf(subjectOf(present(scenarios[question.scenario], "A scenario")), question);
  } catch (error) {
    return problemFrom(error);
  }
}

export async function freezeAnalyses(
  context: Context,
  comparison: Comparison,
  scenarios: ResolvedScenario[],
): Promise<{ questions: AnsweredQuestion[] }> {
  const prepared = comparison.questions.map((question) => prepare(question, scenarios));
  const inputs = prepared.filter((each) => "document" in each);
  const answers = await currentAnswers(context, { comparisonId: comparison.id, inputs });
  const questions = comparison.questions.map((question, k) => {
    const each = present(prepared[k], "A question");
    if ("problem" in each) return { ...question, ...each };
    const found = present(answers[inputs.indexOf(each)], "An answer");
    const result = found instanceof Error ? problemFrom(found) : found;
    return { ...question, levers: each.levers, ...result };
  });
  return { questions };
}
