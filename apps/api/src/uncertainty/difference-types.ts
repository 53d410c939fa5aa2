import type { Figure } from "@cenario/model/uncertainty";
import { enumType, Field, Float, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { OutputType } from "../models/definition-types.ts";
import { ReportScenarioType } from "../reports/scenario-types.ts";
import type { Direction } from "./estimates.ts";
import {
  BandType,
  ChanceType,
  EstimateType,
  FigureEnum,
  UNLESS_CERTAIN,
} from "./estimate-types.ts";

@ObjectType("FigureChange", "A scenario's figure less the baseline's, draw by draw.")
class FigureChangeType {
  @Field(() => EstimateType, "In the chart's unit.")
  absolute!: EstimateType;

  @OptionalField(() => EstimateType, "As a share of the baseline's. Null when that is 0.")
  relative!: EstimateType | null;

  @Field(() => ChanceType, "The scenario's is lower, by more than the solver's accuracy.")
  lower!: ChanceType;

  @Field(() => ChanceType, "It is higher.")
  higher!: ChanceType;
}

@ObjectType("Averted", "The baseline's total less a scenario's: negative when that has more.")
class AvertedType {
  @Field(() => OutputType, "The output that counts them, which says what is counted.")
  output!: OutputType;

  @Field(() => DateScalar, "The totals' date.")
  date!: string;

  @Field(() => EstimateType, "How many.")
  count!: EstimateType;

  @OptionalField(() => EstimateType, "As a share of the baseline's. Null when that is 0.")
  share!: EstimateType | null;
}

@ObjectType("PairedDifference", "A scenario less the baseline, on paired draws and shared dates.")
export class PairedDifferenceType {
  @Field(() => [DateScalar], "The chart's dates that both have.")
  dates!: string[];

  @Field(() => [Float], "One for each date, at the central parameters.")
  values!: number[];

  @OptionalField(() => BandType, UNLESS_CERTAIN)
  band!: BandType | null;

  @Field(() => FigureChangeType, "The change in the last value.")
  final!: FigureChangeType;

  @Field(() => FigureChangeType, "The change in the highest value.")
  peak!: FigureChangeType;

  @OptionalField(
    () => EstimateType,
    "How many days later it peaks. Null for a total, and while a central run is still rising.",
  )
  peakDays!: EstimateType | null;

  @Field(() => ChanceType, "Either curve is highest on the last date.")
  peakAtHorizon!: ChanceType;

  @OptionalField(() => AvertedType, "Null unless both models have a total of cases.")
  casesAverted!: AvertedType | null;

  @OptionalField(() => AvertedType, "Null unless both models have a total of deaths.")
  deathsAverted!: AvertedType | null;
}

const DirectionEnum = enumType<Direction>(
  "FindingDirection",
  "Where a scenario lies from the baseline.",
  {
    lower: "Under it in at least 97.5% of the draws.",
    higher: "Over it in at least 97.5% of the draws.",
    same: "On it in every draw.",
    unclear: "None of these.",
  },
);

@ObjectType(
  "Finding",
  "A chart's headline: the largest departure from the baseline, or a level when there is none to compare.",
)
export class FindingType {
  @Field(() => ReportScenarioType, "The scenario that it is about.")
  scenario!: ReportScenarioType;

  @Field(() => FigureEnum, "A total is judged by where it ends, and anything else by its peak.")
  figure!: Figure;

  @Field(() => DateScalar, "The last date that the figure takes in.")
  date!: string;

  @Field(() => Boolean, "The figure is a peak that a central run hasn't reached by then.")
  atHorizon!: boolean;

  @OptionalField(() => DirectionEnum, "Null for a level.")
  direction?: Direction;

  @OptionalField(() => FigureChangeType, "The departure. Null for a level.")
  change?: FigureChangeType;

  @OptionalField(() => EstimateType, "The level. Null for a departure.")
  value?: EstimateType;
}
