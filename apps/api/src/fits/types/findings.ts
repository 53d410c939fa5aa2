// What a fit says of its parameters. Results and parameter sets share these types.
import { Field, Float, Int, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import {
  FitBoundEnum,
  FitMethodEnum,
  FitObjectiveEnum,
  FitWarningCodeEnum,
  TradeOffDirectionEnum,
  UndeterminedReasonEnum,
} from "./enums.ts";

@ObjectType("FitWindow", "The dates of the observations that were fitted, both included.")
export class FitWindowType {
  @Field(() => DateScalar, "The first.")
  first!: string;

  @Field(() => DateScalar, "The last.")
  last!: string;
}

@ObjectType("FitEstimate", "What a fit found for one free parameter.")
export class FitEstimateType {
  @Field(() => String, "The parameter's name.")
  name!: string;

  @Field(() => Float, "Its best value. Don't quote it unless it is `determined`.")
  value!: number;

  @Field(() => [Float], "The lower and upper bound of the search.")
  bounds!: number[];

  @OptionalField(() => FitBoundEnum, "The bound that it ended on, if any.")
  onBound?: string;

  @OptionalField(() => [Float], "The low and high end of its 95% interval.")
  interval?: number[];

  @Field(() => Boolean, "Whether the data pin it down.")
  determined!: boolean;

  @OptionalField(() => UndeterminedReasonEnum, "Why they don't.")
  reason?: string;
}

@ObjectType("FitTradeOff", "Two parameters that make up for each other.")
class FitTradeOffType {
  @Field(() => [String], "Their names.")
  parameters!: string[];

  @Field(() => TradeOffDirectionEnum, "How they move.")
  direction!: string;

  @Field(() => Float, "From 0 to 1, like a correlation.")
  strength!: number;
}

@ObjectType("FitWarningNumbers", "The figures behind a warning. Its code says which it has.")
class FitWarningNumbersType {
  @OptionalField(() => Float, "The lowest value that fits.")
  low?: number;

  @OptionalField(() => Float, "The highest value that fits.")
  high?: number;

  @OptionalField(() => Float, "A trade-off's strength, from 0 to 1.")
  strength?: number;

  @OptionalField(() => Float, "The bound that was hit.")
  bound?: number;

  @OptionalField(() => Int, "How many times the search began.")
  starts?: number;

  @OptionalField(() => Float, "The residuals' size over the observations'.")
  relativeError?: number;

  @OptionalField(() => Int, "How many observations there are.")
  observations?: number;

  @OptionalField(() => Float, "Of each residual with the next.")
  autocorrelation?: number;

  @OptionalField(() => Float, "The variance over that of Poisson counts.")
  ratio?: number;

  @OptionalField(() => Float, "The sum of the falls.")
  total?: number;
}

@ObjectType("FitWarning", "A reason to be careful with a fit.")
export class FitWarningType {
  @Field(() => FitWarningCodeEnum, "What it is about.")
  code!: string;

  @Field(() => String, "In English. The other fields suffice to word it in any language.")
  message!: string;

  @Field(() => [String], "The parameters that it concerns.")
  parameters!: string[];

  @OptionalField(() => String, "The output that it concerns.")
  output?: string;

  @Field(() => [DateScalar], "The dates that it concerns.")
  dates!: string[];

  @Field(() => FitWarningNumbersType, "Its figures.")
  numbers!: object;
}

@ObjectType("FitDraws", "Values that fit about equally well. A row keeps their correlations.")
class FitDrawsType {
  @Field(() => [String], "The parameters, one for each column.")
  parameters!: string[];

  @Field(() => [[Float]], "The draws.")
  rows!: number[][];

  @Field(() => [Float], "The fitted values.")
  best!: number[];
}

@ObjectType("FitFindings", "How a fit was made, and what its data can and can't tell.")
export class FitFindingsType {
  @Field(() => FitWindowType, "The observations that were fitted.")
  window!: FitWindowType;

  @Field(() => DateScalar, "The last date of the data behind it, inherited values' included.")
  lastObserved!: string;

  @Field(() => FitMethodEnum, "How it searched.")
  method!: string;

  @Field(() => Int, "The seed of its random numbers.")
  seed!: number;

  @Field(() => FitObjectiveEnum, "What it minimised.")
  objective!: string;

  @Field(() => Float, "The least value that it found for that.")
  objectiveValue!: number;

  @Field(() => [FitEstimateType], "One for each free parameter.")
  estimates!: FitEstimateType[];

  @Field(() => [String], "The free parameters that the data don't pin down.")
  undetermined!: string[];

  @Field(() => [FitTradeOffType], "Pairs of parameters that make up for each other.")
  tradeOffs!: FitTradeOffType[];

  @Field(() => [FitWarningType], "Reasons to be careful with it.")
  warnings!: FitWarningType[];

  @Field(() => FitDrawsType, "Its uncertainty, for scenarios' bands.")
  draws!: FitDrawsType;
}
