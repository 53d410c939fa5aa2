import {
  enumType,
  Field,
  Float,
  Int,
  ObjectType,
  OptionalField,
} from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { ParameterValueType } from "../../parameter-sets/types.ts";
import { ChangeType } from "../../scenarios/course-types.ts";
import type { ValueSource } from "../plan/values.ts";
import { FitMethodEnum, FitObjectiveEnum } from "./enums.ts";
import { FitWindowType } from "./findings.ts";
import { DerivationEnum } from "./input.ts";

const SourceEnum = enumType<ValueSource>("FitValueSource", "Where a fit gets a value from.", {
  GIVEN: "The request's `parameters`.",
  REGION: "The region's population.",
  FIRST_OBSERVATION: "It makes an output start at what was observed on day 0.",
  INHERITED: "The parameter set that it inherits from.",
  DEFAULT: "The model's default.",
});

@ObjectType("FitSeries", "An output, and the observations that it is held against.")
class FitSeriesType {
  @Field(() => String, "The model's output.")
  output!: string;

  @OptionalField(() => String, "The series that was named. Null if it was matched by measure.")
  series?: string;

  @Field(() => String, "The name of the series that was found.")
  observedName!: string;

  @OptionalField(() => DerivationEnum, "What is worked out from it first.")
  derive?: string;

  @Field(() => Float, "Multiplies its part of the objective.")
  weight!: number;
}

@ObjectType("FreeParameter", "A parameter that is fitted.")
class FreeParameterType {
  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => Float, "The least value tried.")
  lower!: number;

  @Field(() => Float, "The greatest.")
  upper!: number;
}

@ObjectType("FitStartingValue", "A parameter's value before the fit. It stays unless it is free.")
class FitStartingValueType extends ParameterValueType {
  @Field(() => SourceEnum, "Where it comes from.")
  source!: string;

  @Field(() => [Float], "The lower and upper bound that it gets if it is freed without any.")
  suggestedBounds!: number[];
}

@ObjectType("FitStageSettings", "What one stage of a fit holds against the data, and frees.")
class FitStageSettingsType {
  @Field(() => [FitSeriesType], "What is held against the data.")
  series!: FitSeriesType[];

  @Field(() => [FreeParameterType], "What is fitted.")
  free!: FreeParameterType[];

  @Field(() => FitObjectiveEnum, "What is minimised.")
  objective!: string;
}

@ObjectType("FitSettings", "A fit with every default filled in. Of many regions, the first one's.")
export class FitSettingsType extends FitStageSettingsType {
  @Field(() => DateScalar, "The model's day 0.")
  start!: string;

  @Field(() => FitWindowType, "The dates that are fitted.")
  window!: FitWindowType;

  @Field(() => DateScalar, "The last observation. Those after the window are forecast.")
  dataEnd!: string;

  @Field(() => [FitStartingValueType], "Every parameter of the model.")
  parameters!: FitStartingValueType[];

  @Field(() => [ChangeType], "The dated changes that it assumes.")
  changes!: ChangeType[];

  @Field(() => FitMethodEnum, "How it searches.")
  method!: string;

  @Field(() => Int, "The seed of its random numbers.")
  seed!: number;

  @Field(() => [FitStageSettingsType], "The stages after the first.")
  laterStages!: FitStageSettingsType[];
}
