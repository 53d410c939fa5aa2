import { enumType, Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { ReportScenarioType } from "../reports/scenario-types.ts";
import type { Decision } from "./answer.ts";
import { QuestionType, SeekEnum } from "./question-types.ts";
import { SweepType } from "./sweep-types.ts";

const VerdictEnum = enumType<Decision["verdict"]>("Verdict", "Which of a lever's values work.", {
  found: "Some do, and some don't.",
  "every-value-works": "All that were tried, so the answer is just an end of the lever's range.",
  "no-value-works": "None that was tried.",
});

@ObjectType("LeverOutcome", "How a central run stands against the limit.")
class LeverOutcomeType {
  @Field(() => Float, "Its highest value.")
  peak!: number;

  @Field(() => DateScalar, "The first day on which it has it.")
  peakDate!: string;

  @Field(() => Boolean, "Whether that is the last day, so that it may yet go higher.")
  stillRising!: boolean;

  @Field(() => Float, "Its value on the last day.")
  final!: number;

  @Field(() => Float, "The most by which it passes the limit on one day, or 0.")
  shortfall!: number;

  @OptionalField(() => DateScalar, "The first day on which it does.")
  firstDayOver!: string | null;
}

@ObjectType("LeverOdds", "How the draws stand against the limit.")
class LeverOddsType {
  @Field(() => Float, "The share of them that stay within it.")
  probability!: number;

  @Field(() => Int, "How many failed to run. They count as over the limit.")
  failedDraws!: number;
}

@ObjectType("LeverResult", "What comes of a lever's value.")
class LeverResultType {
  @OptionalField(() => LeverOutcomeType, "The central run, unless it fails.")
  central!: LeverOutcomeType | null;

  @OptionalField(() => LeverOddsType, "The draws, if a probability was stated.")
  odds!: LeverOddsType | null;
}

@ObjectType("LeverSetting", "A lever's value, and what comes of it.")
class LeverSettingType extends LeverResultType {
  @Field(() => Float, "The value.")
  value!: number;

  @OptionalField(() => DateScalar, "For a lever that moves a start, the same as a date.")
  date!: string | null;
}

@ObjectType("BeyondHorizon", "An answer, run on with the last beds and inputs held.")
class BeyondHorizonType extends LeverResultType {
  @Field(() => DateScalar, "The longer run's last day.")
  until!: string;

  @Field(() => Boolean, "Whether the answer only puts the overflow off until after the horizon.")
  pushedPast!: boolean;

  @OptionalField(() => Float, "If so, the value that works until `until`, if there is one.")
  lastingValue!: number | null;
}

@ObjectType("LeverRange", "Values of a lever, from one to another.")
class LeverRangeType {
  @Field(() => Float, "The least.")
  from!: number;

  @Field(() => Float, "The greatest.")
  to!: number;
}

@ObjectType("Decision", "How much of a lever keeps an output within a limit.")
export class DecisionType {
  @Field(() => VerdictEnum, "Which values work.")
  verdict!: Decision["verdict"];

  @Field(() => SeekEnum, "Which end of them the answer is.")
  seek!: Decision["seek"];

  @OptionalField(() => LeverSettingType, "The value, which was run and seen to work.")
  answer!: LeverSettingType | null;

  @Field(() => [LeverRangeType], "All the values that work.")
  ranges!: LeverRangeType[];

  @Field(() => Boolean, "False unless those are one range that runs to an end of the lever.")
  monotone!: boolean;

  @OptionalField(() => LeverSettingType, "When none works, the one that passes the limit least.")
  closest!: LeverSettingType | null;

  @OptionalField(() => BeyondHorizonType, "Null without an answer, or if the longer run fails.")
  beyondHorizon!: BeyondHorizonType | null;

  @Field(() => Int, "How many of the values tried the model couldn't run.")
  failedValues!: number;

  @Field(() => SweepType, "The central run along the lever, round the answer, with the limit.")
  curve!: SweepType;
}

@ObjectType("AnsweredQuestion", "A question with its decision, its sweep, or else a problem.")
export class AnsweredQuestionType extends QuestionType {
  @Field(() => ReportScenarioType, "The scenario that it is about.")
  scenario!: ReportScenarioType;

  @OptionalField(() => DecisionType, "The answer to a DECISION.")
  decision!: DecisionType | null;

  @OptionalField(() => SweepType, "The answer to a SWEEP.")
  sweep!: SweepType | null;

  @OptionalField(() => String, "Why it has no answer, in English.")
  problem!: string | null;
}
