import type { Figure } from "@cenario/model/uncertainty";
import { enumType, Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";

export const CENTRAL = "At the central parameters.";
export const UNLESS_CERTAIN = "Null without uncertainty, or when every draw failed.";
const LOWER = "The lower end of the central 95% interval.";
const UPPER = "Its upper end.";

export const FigureEnum = enumType<Figure>("Figure", "A number that sums a curve up.", {
  final: "Its last value.",
  peak: "Its highest value.",
});

@ObjectType("Spread", "How one number varies over the draws.")
export class SpreadType {
  @Field(() => Int, "How many draws have this number.")
  draws!: number;

  @Field(() => Float, "Their mean.")
  mean!: number;

  @Field(() => Float, "Their standard deviation.")
  sd!: number;

  @Field(() => Float, LOWER)
  lower!: number;

  @Field(() => Float, "Their median.")
  median!: number;

  @Field(() => Float, UPPER)
  upper!: number;
}

@ObjectType("Estimate", "A number that is worked out for the central run, and for each draw.")
export class EstimateType {
  @Field(() => Float, CENTRAL)
  central!: number;

  @OptionalField(() => SpreadType, UNLESS_CERTAIN)
  spread!: SpreadType | null;
}

@ObjectType("Chance", "Whether something holds.")
export class ChanceType {
  @Field(() => Boolean, CENTRAL)
  central!: boolean;

  @OptionalField(() => Float, `The share of the draws in which it does. ${UNLESS_CERTAIN}`)
  probability!: number | null;
}

@ObjectType("DateSpread", "How a date varies over the draws.")
export class DateSpreadType {
  @Field(() => DateScalar, LOWER)
  lower!: string;

  @Field(() => DateScalar, "Their median.")
  median!: string;

  @Field(() => DateScalar, UPPER)
  upper!: string;
}

@ObjectType("DateEstimate", "A date that is worked out for the central run, and for each draw.")
class DateEstimateType {
  @OptionalField(() => DateScalar, CENTRAL)
  central!: string | null;

  @OptionalField(() => DateSpreadType, UNLESS_CERTAIN)
  spread!: DateSpreadType | null;
}

@ObjectType("CurveFigures", "A curve's headline figures, read from each draw's own curve.")
export class CurveFiguresType {
  @Field(() => EstimateType, "The last value.")
  final!: EstimateType;

  @Field(() => EstimateType, "The highest value.")
  peak!: EstimateType;

  @Field(() => DateEstimateType, "The first date with it.")
  peakDate!: DateEstimateType;

  @Field(
    () => ChanceType,
    "The highest value is the last, so the true peak may be later and higher.",
  )
  peakAtHorizon!: ChanceType;
}

@ObjectType("Quantile", "One quantile of the draws through time.")
class QuantileType {
  @Field(() => Float, "The share of the draws that lie under it.")
  level!: number;

  @Field(() => [Float], "One for each date.")
  values!: number[];
}

@ObjectType("Band", "How a curve varies over the draws, date by date.")
export class BandType {
  @Field(() => Int, "How many draws it rests on.")
  draws!: number;

  @Field(() => [Float], "Their mean.")
  mean!: number[];

  @Field(() => [Float], "Their standard deviation.")
  sd!: number[];

  @Field(() => [QuantileType], "One for each level asked for.")
  quantiles!: QuantileType[];
}

@ObjectType("Density", "A kernel estimate of how the draws are spread on one date.")
export class DensityType {
  @Field(() => DateScalar, "The date.")
  date!: string;

  @Field(() => Float, "The value at the first height. A thousandth of the draws lie under it.")
  from!: number;

  @Field(() => Float, "The value at the last height. A thousandth of the draws lie over it.")
  to!: number;

  @Field(() => [Float], "The probability per unit of the output, at evenly spaced values.")
  heights!: number[];
}
