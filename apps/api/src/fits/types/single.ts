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
import { FitMethodEnum, FitObjectiveEnum } from "./enums.ts";
import { FitFindingsType } from "./findings.ts";

const ComparedAsEnum = enumType("FitComparedAs", "The form in which a series was fitted.", {
  cumulative: "As a running total.",
  new: "As what was added over each observation's period.",
  level: "As the value on the day.",
});

const SideEnum = enumType("FitDepartureSide", "Where observations lie from a curve.", {
  above: "Above it, as in a new wave.",
  below: "Below it.",
});

@ObjectType("FitDeparture", "When observations leave a fitted curve for good.")
class FitDepartureType {
  @Field(() => DateScalar, "From this date to the end of the data, they stay clear of it.")
  date!: string;

  @Field(() => SideEnum, "On which side.")
  side!: string;
}

@ObjectType("FitForecast", "An observation that a fit didn't see, beside what it expected.")
export class FitForecastType {
  @Field(() => DateScalar, "Its date.")
  date!: string;

  @Field(() => Float, "What was observed.")
  observed!: number;

  @Field(() => Float, "The fitted curve, carried on.")
  predicted!: number;

  @OptionalField(() => [Float], "The ends of the central 50% of the forecast. Null without draws.")
  interval50?: number[];

  @OptionalField(() => [Float], "The same for 95%.")
  interval95?: number[];

  @OptionalField(() => [Float], "At 0.01, 0.025, 0.05 to 0.95 in steps of 0.05, 0.975 and 0.99.")
  quantiles?: number[];
}

@ObjectType("FittedCurve", "One output beside its observations.")
class FittedCurveType {
  @Field(() => String, "The output's name.")
  output!: string;

  @Field(() => ComparedAsEnum, "The form of the values here.")
  comparedAs!: string;

  @Field(() => [DateScalar], "The dates that were fitted.")
  dates!: string[];

  @Field(() => [Float], "What was observed on each.")
  observed!: number[];

  @Field(() => [Float], "What the model gives.")
  fitted!: number[];

  @Field(() => [Float], "Observed less fitted.")
  residuals!: number[];

  @Field(() => Float, "Of each residual with the next.")
  autocorrelation!: number;

  @OptionalField(() => Float, "The negative binomial's k: the variance is mean + mean² / k.")
  dispersion?: number;

  @Field(() => [FitForecastType], "The observations after the window.")
  forecast!: FitForecastType[];

  @OptionalField(() => FitDepartureType, "When the observations leave it, if they do.")
  departure?: FitDepartureType;
}

@ObjectType("FitMethodResult", "What one method found.")
class FitMethodResultType {
  @Field(() => FitMethodEnum, "The method.")
  method!: string;

  @Field(() => Float, "Its best objective.")
  objectiveValue!: number;

  @Field(() => Float, "Its best before the local polish.")
  objectiveBeforePolish!: number;

  @Field(() => Int, "Its runs of the model.")
  evaluations!: number;

  @Field(() => Int, "How many times it began.")
  starts!: number;

  @Field(() => Int, "How many of those reached its best.")
  agreeingStarts!: number;

  @Field(() => [ParameterValueType], "Every parameter at its best.")
  parameters!: ParameterValueType[];
}

@ObjectType("FitStageResult", "The search in one stage of a fit.")
class FitStageResultType {
  @Field(() => FitObjectiveEnum, "What it minimised.")
  objective!: string;

  @Field(() => Float, "The least value that it found.")
  objectiveValue!: number;

  @Field(() => [FitMethodResultType], "Each method that was tried, best first.")
  methods!: FitMethodResultType[];
}

@ObjectType("SingleFit", "One fit. Of one in stages, the objective is the last stage's.")
export class SingleFitType extends FitFindingsType {
  @Field(() => [ParameterValueType], "Every parameter, fitted or not.")
  parameters!: ParameterValueType[];

  @Field(() => [FittedCurveType], "Each output that was fitted.")
  curves!: FittedCurveType[];

  @OptionalField(() => DateScalar, "The first date from which a series stays above its curve.")
  newWave?: string;

  @Field(() => [FitStageResultType], "Its stages. A plain fit has one.")
  stages!: FitStageResultType[];

  @Field(() => Int, "Runs of the model, those for intervals and draws included.")
  evaluations!: number;
}
