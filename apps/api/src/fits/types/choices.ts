import { Field, Int, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { FitDatasetType } from "./fit.ts";

@ObjectType("FitWindowChoice", "The dates that a fit was asked to keep to.")
class WindowChoiceType {
  @OptionalField(() => DateScalar, "The first.")
  first?: string;

  @OptionalField(() => DateScalar, "The last.")
  last?: string;

  @OptionalField(() => Boolean, "Whether to end before any second wave.")
  firstWaveOnly?: boolean;
}

@ObjectType("SeriesReference", "One series of a dataset.")
class SeriesReferenceType {
  @OptionalField(() => FitDatasetType, "Where it is. Null for the dataset that is fitted.")
  dataset!: FitDatasetType | null;

  @Field(() => String, "Its name.")
  series!: string;
}

@ObjectType("WeeklyRefitsChoices", "What weekly refits were asked for.")
class WeeklyChoicesType {
  @OptionalField(() => DateScalar, "A date in the first week to end on.")
  from?: string;

  @OptionalField(() => SeriesReferenceType, "What is shown beside the paths.")
  against?: SeriesReferenceType;
}

@ObjectType("BacktestChoices", "What backtest was asked for.")
class BacktestChoicesType {
  @OptionalField(() => Int, "How far to forecast.")
  days?: number;

  @OptionalField(() => Int, "Days between cut-offs.")
  every?: number;

  @OptionalField(() => [DateScalar], "The last date of each fit.")
  cutOffs?: string[];
}

@ObjectType("FitChoices", "The parts of a request that `settings` can't tell. Null is a default.")
export class FitChoicesType {
  @OptionalField(() => DateScalar, "The model's day 0.")
  start?: string;

  @Field(() => WindowChoiceType, "The dates to fit.")
  window!: WindowChoiceType;

  @OptionalField(() => Int, "The computing time that it may use.")
  budgetSeconds?: number;

  @OptionalField(() => WeeklyChoicesType, "For weekly refits.")
  weekly?: WeeklyChoicesType;

  @OptionalField(() => BacktestChoicesType, "For a backtest.")
  backtest?: BacktestChoicesType;
}
