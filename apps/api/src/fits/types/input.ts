import {
  enumType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  OptionalField,
} from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { ParameterValueType } from "../../parameter-sets/types.ts";
import { ChangeType } from "../../scenarios/course-types.ts";
import { FitMethodEnum, FitObjectiveEnum } from "./enums.ts";
import {
  BacktestInput,
  FitRegionInput,
  RegionTableInput,
  SeriesReferenceInput,
  WeeklyRefitsInput,
} from "./ways-input.ts";

export const DerivationEnum = enumType("FitDerivation", "A series worked out from another.", {
  daily: "What a total adds each day.",
  weekly: "What is new in each whole epidemiological week.",
  cumulative: "The running total of daily or weekly counts, up to their first gap.",
});

@InputType("FitSeriesInput", "An output, and the observations to hold it against.")
class FitSeriesInput {
  @Field(() => String, "The model's output.")
  output!: string;

  @OptionalField(() => String, "The dataset's series, if not that with the output's measure.")
  series?: string;

  @OptionalField(() => DerivationEnum, "What to work out from it first.")
  derive?: string;

  @OptionalField(() => Float, "Multiplies its part of the objective. 1 by default.")
  weight?: number;
}

@InputType("FreeParameterInput", "A parameter to fit. A bound that is left out is suggested.")
class FreeParameterInput {
  @Field(() => String, "Its name.")
  name!: string;

  @OptionalField(() => Float, "The least value to try.")
  lower?: number;

  @OptionalField(() => Float, "The greatest.")
  upper?: number;
}

@InputType("FitWindowInput", "The dates to fit. Later observations are forecast.")
class FitWindowInput {
  @OptionalField(() => DateScalar, "By default `start`, or the first count above 0.")
  first?: string;

  @OptionalField(() => DateScalar, "By default the last observation.")
  last?: string;

  @OptionalField(() => Boolean, "Without `last`, end at the low point before any second wave.")
  firstWaveOnly?: boolean;
}

@InputType("FitInputSeriesInput", "A series to feed to one of the model's inputs.")
class FitInputSeriesInput extends SeriesReferenceInput {
  @Field(() => String, "The input's name in the model.")
  name!: string;

  @OptionalField(() => Float, "Multiplies the series: 0.01 makes a share of a percentage.")
  scale?: number;
}

@InputType("FitStageInput", "What one stage of a fit holds against the data, and frees.")
class FitStageInput {
  @OptionalField(
    () => [FitSeriesInput],
    "A later stage needs them. Else, by default, an output for each measure that the data have.",
  )
  series?: FitSeriesInput[];

  @OptionalField(
    () => [FreeParameterInput],
    "By default, those that move these outputs and no earlier stage's, and have no value given.",
  )
  free?: FreeParameterInput[];

  @OptionalField(
    () => FitObjectiveEnum,
    "By default squares, or relative error for several series.",
  )
  objective?: string;
}

@InputType(
  "FitInput",
  "A fit. A model and a dataset suffice. It may have one of `laterStages`, `weekly`, `backtest` and `regions`.",
)
export class FitInput extends FitStageInput {
  @OptionalField(() => String, "Its name, and that of the parameter set that it makes.")
  name?: string;

  @Field(() => ID, "The model.")
  modelId!: string;

  @OptionalField(() => Int, "By default the inherited set's version, or the current one.")
  modelVersion?: number;

  @OptionalField(() => ID, "The observations. Needed unless there are `regions`.")
  datasetId?: string;

  @OptionalField(() => Int, "By default the current version.")
  datasetVersion?: number;

  @OptionalField(() => DateScalar, "The model's day 0, if it is before the window.")
  start?: string;

  @OptionalField(() => FitWindowInput, "The dates to fit, if not all.")
  window?: FitWindowInput;

  @OptionalField(
    () => [ParameterValueType],
    "Fixed values, or first guesses of free ones. They win over the region's population, the first observation and what is inherited.",
  )
  parameters?: ParameterValueType[];

  @OptionalField(() => ID, "A parameter set to take the other values from, with their doubts.")
  inheritFromId?: string;

  @OptionalField(() => [FitInputSeriesInput], "Series for the model's inputs.")
  inputs?: FitInputSeriesInput[];

  @OptionalField(() => [ChangeType], "Dated changes that are known to have happened. No triggers.")
  changes?: ChangeType[];

  @OptionalField(() => FitMethodEnum, "Differential evolution by default.")
  method?: string;

  @OptionalField(() => Int, "Equal fits with equal seeds give equal results. 1 by default.")
  seed?: number;

  @OptionalField(() => Int, "How many draws of the parameters to make. 200 by default.")
  draws?: number;

  @OptionalField(() => Int, "The computing time that it may use. 600 for each part by default.")
  budgetSeconds?: number;

  @OptionalField(() => [FitStageInput], "Fits that follow, each inheriting the one before it.")
  laterStages?: FitStageInput[];

  @OptionalField(() => WeeklyRefitsInput, "Refit as each epidemiological week is added.")
  weekly?: WeeklyRefitsInput;

  @OptionalField(() => BacktestInput, "Fit up to cut-offs, and score what is forecast from them.")
  backtest?: BacktestInput;

  @OptionalField(() => [FitRegionInput], "Fit each alike. The first decides the defaults.")
  regions?: FitRegionInput[];

  @OptionalField(() => RegionTableInput, "What to tabulate for `regions`.")
  table?: RegionTableInput;
}
