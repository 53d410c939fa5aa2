import {
  enumType,
  Field,
  Float,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import type { Lever } from "./question.ts";

const LeverKindEnum = enumType<Lever["kind"]>("LeverKind", "What a lever moves.", {
  parameter: "The scenario's value of `parameter`.",
  "change-size": "The `set` or `scale` of a change.",
  "change-start": "The first day of a change. Its values are days from the scenario's start.",
});

export const SpacingEnum = enumType<"linear" | "log">("Spacing", "How a sweep's values lie.", {
  linear: "At equal differences.",
  log: "At equal ratios.",
});

const LEVER = "Something in a scenario that a question moves.";

@ObjectType("Lever", LEVER)
@InputType("LeverInput", LEVER)
export class LeverType {
  @Field(() => LeverKindEnum, "What it moves.", { defaultValue: "parameter" })
  kind!: Lever["kind"];

  @OptionalField(() => String, "The parameter that it moves, or that its change must name.")
  parameter?: string;

  @OptionalField(() => Int, "Its change's place in the scenario's `changes`, from 0.")
  change?: number;

  @OptionalField(
    () => DateScalar,
    "The first day that its change must have. With `parameter`, it finds the change after a reordering.",
  )
  from?: string;

  @OptionalField(() => Float, "Its least value, if not the least allowed.")
  min?: number;

  @OptionalField(() => Float, "Its greatest value, if not the greatest allowed.")
  max?: number;

  @OptionalField(() => DateScalar, "For CHANGE_START, the first date to try.")
  earliest?: string;

  @OptionalField(() => DateScalar, "For CHANGE_START, the last date to try.")
  latest?: string;

  @OptionalField(() => Boolean, "For CHANGE_START, whether the change's end moves too.")
  keepLength?: boolean;

  @OptionalField(() => Int, "In a sweep, how many values: 21 unless given, and at most 101.")
  steps?: number;

  @OptionalField(() => SpacingEnum, "In a sweep, LOG from a hundredfold range unless given.")
  spacing?: "linear" | "log";
}

@InputType("LeverValueInput", "A lever at a value.")
export class LeverValueInput {
  @Field(() => LeverType, "What to move.")
  lever!: LeverType;

  @Field(() => Float, "Where to: a decision's answer, or a value on a sweep's axis.")
  value!: number;
}
