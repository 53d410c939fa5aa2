import type { Period, Quantity } from "@cenario/model/compare";
import {
  ArgsType,
  enumType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { DateScalar, InstantScalar } from "../graphql/scalars.ts";
import { CourseInput } from "../scenarios/course-types.ts";

export const PeriodEnum = enumType<Period>("Period", "The span that one value covers.", {
  day: "A calendar day.",
  "epi-week": "An epidemiological week, Sunday to Saturday, dated by its Saturday.",
});

export const QuantityEnum = enumType<Quantity>("Quantity", "What is given for a period.", {
  level: "The value on its last day.",
  new: "The rise over it, for CUMULATIVE outputs. Day 0 and weeks that the run only partly covers have none.",
});

@ArgsType()
export class ViewArgs {
  @OptionalField(() => DateScalar, "The first date to give.")
  from?: string | null;

  @OptionalField(() => DateScalar, "The last date to give.")
  to?: string | null;

  @OptionalField(() => PeriodEnum, "DAY unless given.")
  period?: Period | null;

  @OptionalField(() => QuantityEnum, "LEVEL unless given.")
  quantity?: Quantity | null;
}

@ArgsType()
export class SeriesArgs extends ViewArgs {
  @OptionalField(() => [String], "Which outputs, if not all that the quantity suits.")
  outputs?: string[] | null;
}

@ObjectType("Series", "One output through time.")
export class SeriesType {
  @Field(() => String, "The output's name.")
  output!: string;

  @Field(() => [DateScalar], "The last day of each period.")
  dates!: string[];

  @Field(() => [Float], "One for each date, at the central parameters.")
  values!: number[];
}

@ObjectType("TriggerSwitch", "A change's trigger turning on or off.")
export class TriggerSwitchType {
  @Field(() => Int, "The change's place in `changes`, from 0.")
  change!: number;

  @Field(() => Boolean, "Whether it turned on.")
  on!: boolean;

  @Field(() => DateScalar, "The day during which it did.")
  date!: string;
}

export const SWITCHES = "Each time that a trigger turned on or off, at the central parameters.";

@ObjectType("Simulation", "A result that isn't stored.")
export class SimulationType {
  @Field(() => [TriggerSwitchType], SWITCHES)
  switches!: TriggerSwitchType[];
}

@ObjectType("Run", "A scenario's result, stored the first time that it is asked for.")
export class RunType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(
    () => String,
    "SHA-256 of all its inputs and the engine's version. Equal hashes mean equal results.",
  )
  hash!: string;

  @Field(() => String, "The version of the engine that computed it.")
  engineVersion!: string;

  @Field(() => InstantScalar, "When it was computed.")
  createdAt!: Date;

  @Field(() => [TriggerSwitchType], SWITCHES)
  switches!: TriggerSwitchType[];
}

export const RunConnection = connectionOf("Run", () => RunType);

@InputType("SimulationInput", "A model and all that it needs to run.")
export class SimulationInput extends CourseInput {
  @Field(
    () => String,
    "The id of a model that you can see, such as `sir`. Its current version runs.",
  )
  model!: string;
}
