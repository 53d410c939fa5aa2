import type { Period, Quantity } from "@cenario/model/compare";
import { CREDIT, LICENCE, SOURCE } from "../datasets/types.ts";
import {
  enumType,
  Field,
  Float,
  ID,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { QuantileType, ScoreType } from "../projections/types.ts";
import { ReportRegionType, ReportScenarioType } from "../reports/scenario-types.ts";
import { PeriodEnum, QuantityEnum } from "../runs/types.ts";
import type { Obstacle, Statistic } from "./overlay.ts";

const StatisticEnum = enumType<Statistic>("ProjectedLine", "What a projection's line is.", {
  central: "The run at the central parameters, or a point forecast.",
  median: "The median, since it has no central run.",
  mean: "The mean, since it has neither.",
});

const ObstacleEnum = enumType<Obstacle>("UndrawnReason", "Why a chart lacks a projection.", {
  "other-view": "It is of another output, or counted another way. `view` shows it.",
  "other-weeks": "Its weeks do not end on Saturdays, so no view shows it.",
  "other-dates": "It has no value on the dates asked for.",
  "no-population": "The chart is per 100,000, and its region has no population.",
  "no-match": "None of its targets is known to count what an output of the report counts.",
});

@ObjectType("ReportProjection", "A projection as a report holds it, without its samples.")
export class ReportProjectionType {
  @Field(() => ID, "The id of the item that it was taken from, which may be private or gone.")
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => Int, "Its place among the report's projections, from 0.")
  position!: number;

  @Field(() => ReportRegionType, "The region projected.")
  region!: ReportRegionType;

  @Field(() => String, "The model, as its file names it.")
  model!: string;

  @OptionalField(() => DateScalar, "When it was made, or where it starts from.")
  referenceDate?: string;

  @Field(() => String, SOURCE)
  source!: string;

  @Field(() => String, CREDIT)
  credit!: string;

  @Field(() => String, LICENCE)
  licence!: string;
}

@ObjectType("ProjectedCurve", "One target of a projection on a chart, in the chart's unit.")
export class ProjectedCurveType {
  @Field(() => ReportProjectionType, "The projection.")
  projection!: ReportProjectionType;

  @Field(() => String, "The target's name.")
  target!: string;

  @OptionalField(() => StatisticEnum, "What `values` holds. Null when it has only a band.")
  statistic!: Statistic | null;

  @Field(() => [DateScalar], "The last day of each period.")
  dates!: string[];

  @Field(() => [Float], "One for each date.", { nullable: "items" })
  values!: (number | null)[];

  @Field(() => [QuantileType], "In order of level.")
  quantiles!: QuantileType[];
}

@ObjectType("ChartView", "The arguments of a report's `chart`.")
class ChartViewType {
  @Field(() => String, "The output's name.")
  output!: string;

  @Field(() => PeriodEnum, "The span of one value.")
  period!: Period;

  @Field(() => QuantityEnum, "What is given for it.")
  quantity!: Quantity;
}

@ObjectType("UndrawnProjection", "A projection of the report that a chart can't show.")
export class UndrawnProjectionType {
  @Field(() => ReportProjectionType, "The projection.")
  projection!: ReportProjectionType;

  @Field(() => ObstacleEnum, "Why not.")
  reason!: Obstacle;

  @OptionalField(() => ChartViewType, "A chart that shows it, for OTHER_VIEW.")
  view?: ChartViewType;
}

@ObjectType("ChartScore", "How a scenario or a projection fared against a chart's observations.")
export class ChartScoreType {
  @OptionalField(() => ReportScenarioType, "Null for a projection.")
  scenario?: ReportScenarioType;

  @OptionalField(() => ReportProjectionType, "Null for a scenario.")
  projection?: ReportProjectionType;

  @OptionalField(() => String, "The projection's target.")
  target?: string;

  @Field(
    () => [Float],
    "The quantiles scored: 0.025, 0.25, 0.5, 0.75 and 0.975, or its own if a projection lacks one of those.",
  )
  levels!: number[];

  @OptionalField(() => ScoreType, "In the chart's unit. Null if there is a `problem`.")
  score!: ScoreType | null;

  @OptionalField(() => String, "Why it can't be scored, such as quantiles that cross.")
  problem!: string | null;
}
