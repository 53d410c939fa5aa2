import { InputError } from "@cenario/model";
import type { Comparison } from "../comparisons/kind.ts";
import { reviseComparison } from "../comparisons/save.ts";
import { ComparisonType } from "../comparisons/types.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { Arg, Ctx, Int, Mutation, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { present } from "../graphql/loader.ts";
import { itsEditors, Target } from "../items/arguments.ts";
import type { RevisionArgs } from "../items/types.ts";
import { LocaleArg } from "../models/definition.ts";
import { liveReport, type Report, type ReportScenario } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { questionCost } from "./cost.ts";
import { AnsweredQuestionType } from "./decision-types.ts";
import type { AnsweredQuestion } from "./frozen.ts";
import { inputsOf, workOf } from "./inputs.ts";
import { placeQuestion } from "./place.ts";
import { QuestionInput, QuestionType } from "./question-types.ts";
import type { Question } from "./question.ts";
import { subjectOf } from "./subject.ts";

type Listed<Asked> = Omit<Asked, "scenario"> & { position: number; scenarioId: string };
type Shown = Listed<AnsweredQuestion> & { scenario: ReportScenario };

const QuestionArg = (): ParameterDecorator => Arg("question", () => QuestionInput, "What to ask.");

function shownIn({ scenarios }: Report, question: AnsweredQuestion, position: number): Shown {
  const scenario = present(scenarios[question.scenario], "A question's scenario");
  return { ...question, position, scenario, scenarioId: scenario.id };
}

@Resolver(() => ComparisonType)
export class QuestionsResolver {
  @Resolved(() => [QuestionType], "The questions that its page answers. `report` has the answers.")
  questions(@Root() { questions, scenarioIds }: Comparison): Listed<Question>[] {
    return questions.map(({ scenario, ...question }, position) => ({
      ...question,
      position,
      scenarioId: present(scenarioIds[scenario], "A question's scenario"),
    }));
  }

  @Resolved(
    () => AnsweredQuestionType,
    "Answers a question as its page would, without adding it.",
    {
      nullable: true,
      complexity: questionCost,
    },
  )
  async ask(
    @Root() comparison: Comparison,
    @QuestionArg() input: QuestionInput,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<Shown> {
    const question = await placeQuestion(context, comparison.scenarioIds, input, "question");
    const report = await liveReport(context, comparison, locale);
    const scenario = present(report.scenarios[question.scenario], "A question's scenario");
    const inputs = inputsOf(subjectOf(scenario), question);
    const answer = await compute(context, "answer", inputs, workOf(inputs));
    return shownIn(report, { ...question, ...answer }, comparison.questions.length);
  }

  @Mutation(() => ComparisonType, itsEditors, "Adds a question to the end of a comparison's page.")
  addQuestion(
    @Target() target: RevisionArgs,
    @QuestionArg() input: QuestionInput,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    return reviseComparison(context, target, async ({ scenarioIds, questions }, transaction) => ({
      questions: [...questions, await placeQuestion(transaction, scenarioIds, input, "question")],
    }));
  }

  @Mutation(() => ComparisonType, itsEditors, "Takes a question off a comparison's page.")
  removeQuestion(
    @Target() target: RevisionArgs,
    @Arg("position", () => Int, "Its place among the questions, from 0.") position: number,
    @Ctx() context: Context,
  ): Promise<Comparison> {
    return reviseComparison(context, target, ({ questions }) => {
      if (position in questions) return { questions: questions.toSpliced(position, 1) };
      const problem = `There is no question ${position}: the comparison has ${questions.length}, counted from 0.`;
      throw new InputError("position", problem);
    });
  }
}

@Resolver(() => ReportType)
export class ReportQuestionsResolver {
  @Resolved(() => [AnsweredQuestionType], "Its decisions and sweeps, with their answers.")
  questions(@Root() report: Report): Shown[] {
    return report.questions.map((question, position) => shownIn(report, question, position));
  }
}
