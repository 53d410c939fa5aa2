import { Field, ID, InputType, Int, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { ParameterValueType } from "../../parameter-sets/types.ts";

const VERSION = "By default the current version.";

@InputType("SeriesReferenceInput", "One series of a dataset.")
export class SeriesReferenceInput {
  @OptionalField(() => ID, "By default the dataset that is fitted.")
  datasetId?: string;

  @OptionalField(() => Int, VERSION)
  datasetVersion?: number;

  @Field(() => String, "The series' name.")
  series!: string;
}

@InputType("WeeklyRefitsInput", "Refits that each add an epidemiological week.")
export class WeeklyRefitsInput {
  @OptionalField(() => DateScalar, "A date in the first week to end on. By default, two weeks in.")
  from?: string;

  @OptionalField(() => SeriesReferenceInput, "To show beside the paths, such as a mobility index.")
  against?: SeriesReferenceInput;
}

@InputType("BacktestInput", "Forecasts from past cut-offs, each made with no later data.")
export class BacktestInput {
  @OptionalField(() => Int, "How far to forecast. 14 by default.")
  days?: number;

  @OptionalField(() => Int, "Days between cut-offs, back from the window's end. 7 by default.")
  every?: number;

  @OptionalField(() => [DateScalar], "The last date of each fit, in place of `every`.")
  cutOffs?: string[];
}

@InputType("FitRegionInput", "One of many regions that are fitted alike.")
export class FitRegionInput {
  @Field(() => ID, "Its observations.")
  datasetId!: string;

  @OptionalField(() => Int, VERSION)
  datasetVersion?: number;

  @OptionalField(() => DateScalar, "Its own day 0.")
  start?: string;

  @OptionalField(() => [ParameterValueType], "Its own values, over those of the fit.")
  parameters?: ParameterValueType[];
}

@InputType("RegionTableInput", "The columns of a table of regions.")
export class RegionTableInput {
  @OptionalField(
    () => [String],
    "Outputs or named expressions to read on the last date fitted. By default every index.",
  )
  values?: string[];

  @OptionalField(
    () => [String],
    "Outputs to find the peaks of, besides beds. By default the first count.",
  )
  peaks?: string[];

  @OptionalField(() => Int, "How far past the last date fitted to look for peaks. 730 by default.")
  days?: number;
}
