import {
  enumType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { BedsType } from "../regions/types.ts";
import { LeverType } from "./lever-types.ts";
import type { Decision } from "./answer.ts";
import type { Question } from "./question.ts";

export const SeekEnum = enumType<Decision["seek"]>("Seek", "Which end of what works is wanted.", {
  least: "The least value, or the earliest date.",
  greatest: "The greatest value, or the latest date.",
});

const QuestionKindEnum = enumType<Question["kind"]>("QuestionKind", "What is asked.", {
  decision: "The value of one lever that keeps an output within a limit.",
  sweep: "The output's peak along one lever, or across two.",
});

const SEEK = "For a decision. Unless given, the side on which the limit binds, or the latest date.";
const LEVERS = "One, or for a heat map two: across, then up.";
const POSITION = "Its place among the comparison's questions, from 0.";

@ObjectType("Aim", "An output, and the limit that it should stay within.")
@InputType("AimInput", "An output, and the limit that it should stay within.")
class AimType {
  @Field(() => String, "The output's name.")
  output!: string;

  @OptionalField(
    () => Float,
    "The most that it may be on any day. Without this or `beds`, the region's beds are the limit.",
  )
  limit?: number;

  @OptionalField(() => [BedsType], "A limit that changes by date.")
  beds?: BedsType[];

  @OptionalField(
    () => Float,
    "The share of the scenario's draws that must stay within the limit. Without it, the central run must.",
  )
  probability?: number;
}

@InputType("DecisionInput", "How much of a lever keeps an output within a limit?")
export class DecisionInput extends AimType {
  @Field(() => LeverType, "What to move.")
  lever!: LeverType;

  @OptionalField(() => SeekEnum, SEEK)
  seek?: Decision["seek"];
}

@InputType("SweepInput", "How does an output's peak depend on one lever, or on two?")
export class SweepInput extends AimType {
  @Field(() => [LeverType], LEVERS)
  levers!: LeverType[];
}

@ObjectType("Asking", "What a question asks, whatever its scenario.")
@InputType("AskingInput", "What a question asks, whatever its scenario.")
class AskingType extends AimType {
  @Field(() => QuestionKindEnum, "A decision or a sweep.")
  kind!: Question["kind"];

  @Field(() => [LeverType], LEVERS)
  levers!: LeverType[];

  @OptionalField(() => SeekEnum, SEEK)
  seek?: Decision["seek"];
}

@InputType("QuestionInput", "A decision or a sweep about one of a comparison's scenarios.")
export class QuestionInput extends AskingType {
  @Field(() => ID, "The scenario that it is about.")
  scenarioId!: string;
}

@ObjectType("Question", "A decision or a sweep that a comparison's page answers.")
export class QuestionType extends AskingType {
  @Field(() => Int, POSITION)
  position!: number;

  @Field(() => ID, "The scenario that it is about.")
  scenarioId!: string;
}
