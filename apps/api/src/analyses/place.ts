import { InputError } from "@cenario/model";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { parseInput } from "../validation.ts";
import { inputsOf, renamingFields, workOf } from "./inputs.ts";
import type { QuestionInput } from "./question-types.ts";
import { question, type PlacedQuestion } from "./question.ts";
import { loadSubject } from "./subject.ts";

/** A caller's question as a comparison keeps it, unless it can't be answered as things stand. */
export async function placeQuestion(
  context: Context,
  scenarioIds: string[],
  input: QuestionInput,
  field: string,
): Promise<PlacedQuestion> {
  const scenario = scenarioIds.indexOf(input.scenarioId);
  if (scenario < 0) {
    const problem = `${quoted(input.scenarioId)} is not a scenario of the comparison.`;
    throw new InputError(`${field}.scenarioId`, problem);
  }
  const asked = parseInput(question, input, field);
  const subject = await loadSubject(context, input.scenarioId);
  return renamingFields(
    (inner) => `${field}.${inner}`,
    () => {
      const inputs = inputsOf(subject, asked);
      workOf(inputs);
      return { ...asked, levers: inputs.levers, scenario };
    },
  );
}
