import { Field, Float, Int, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { ParameterValueType } from "../../parameter-sets/types.ts";
import { FitForecastType } from "./single.ts";

const OUTPUT = "The output's name.";
const DAYS_AHEAD = "Days after the cut-off.";

@ObjectType("BacktestErrors", "Means over the cut-offs, for one output at one distance.")
class BacktestErrorsType {
  @Field(() => String, OUTPUT)
  output!: string;

  @Field(() => Int, DAYS_AHEAD)
  daysAhead!: number;

  @Field(() => Int, "How many forecasts the means are over.")
  forecasts!: number;

  @Field(() => Float, "Of the fitted curve.")
  absoluteError!: number;

  @Field(() => Float, "Of the naive forecast.")
  naiveAbsoluteError!: number;

  @OptionalField(() => Float, "The absolute error over the mean observation, unless that is 0.")
  relativeError?: number;

  @OptionalField(() => Float, "The same for the naive forecast.")
  naiveRelativeError?: number;

  @OptionalField(() => Float, "In the unit of the absolute errors. Null without draws.")
  weightedIntervalScore?: number;

  @OptionalField(() => Float, "The share of observations inside the forecast's central 50%.")
  coverage50?: number;

  @OptionalField(() => Float, "The same for 95%.")
  coverage95?: number;
}

@ObjectType("BacktestPrediction", "One forecast from one cut-off.")
class BacktestPredictionType extends FitForecastType {
  @Field(() => String, OUTPUT)
  output!: string;

  @Field(() => Int, DAYS_AHEAD)
  daysAhead!: number;

  @Field(() => Float, "A level held, or counts carried on at the last week's rate.")
  naive!: number;
}

@ObjectType("BacktestCutOff", "A fit to the data up to one date.")
class BacktestCutOffType {
  @Field(() => DateScalar, "The last date that it saw.")
  date!: string;

  @Field(() => [ParameterValueType], "Every parameter, or none if the fit failed.")
  parameters!: ParameterValueType[];

  @Field(() => [String], "The free parameters that those data didn't pin down.")
  undetermined!: string[];

  @Field(() => [BacktestPredictionType], "What it forecast.")
  predictions!: BacktestPredictionType[];

  @OptionalField(() => String, "Why it has no forecast, if it hasn't.")
  failure?: string;
}

@ObjectType("Backtest", "How well a model would have forecast, beside a naive forecast.")
export class BacktestType {
  @Field(() => [BacktestErrorsType], "By output, then by days ahead.")
  byDaysAhead!: BacktestErrorsType[];

  @Field(() => [BacktestCutOffType], "In date order.")
  cutOffs!: BacktestCutOffType[];
}
