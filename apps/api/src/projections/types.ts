import type { Measure, SeriesKind } from "@cenario/model/observations";
import {
  CREDIT,
  DatasetType,
  LICENCE,
  MeasureEnum,
  ObservedSeriesType,
  SeriesKindEnum,
  SOURCE,
} from "../datasets/types.ts";
import {
  Field,
  Float,
  ID,
  InputType,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { ItemInput, ItemType } from "../items/types.ts";

type Values = (number | null)[];

const ByDate = (description: string): PropertyDecorator =>
  Field(() => [Float], description, { nullable: "items" });
const OptionalByDate = (description: string): PropertyDecorator =>
  Field(() => [Float], description, { nullable: "itemsAndList" });

@ObjectType(
  "Projection",
  "What a model run elsewhere says of one region, in one scenario and from one date. Its figures never change.",
  { implements: ItemType },
)
export class ProjectionType {
  @Field(() => String, "The model, as its file names it.")
  model!: string;

  @OptionalField(() => String, "The scenario, as its file names it.")
  scenario?: string;

  @OptionalField(() => DateScalar, "When it was made, or where it starts from.")
  referenceDate?: string;

  @Field(() => String, SOURCE)
  source!: string;

  @Field(() => String, CREDIT)
  credit!: string;

  @Field(() => String, LICENCE)
  licence!: string;
}

export const ProjectionConnection = connectionOf("Projection", () => ProjectionType);

@InputType("ProjectionInput", "What can be changed of a projection.")
class ProjectionInput extends ItemInput {
  @Field(() => ID, "The region projected.")
  regionId!: string;

  @OptionalField(() => String, SOURCE)
  source?: string;

  @OptionalField(() => String, CREDIT)
  credit?: string;

  @OptionalField(() => String, LICENCE)
  licence?: string;
}

export const ProjectionPatch = patchOf(ProjectionInput, "ProjectionPatch");

@ObjectType("ProjectionQuantile", "One quantile of a target.")
export class QuantileType {
  @Field(() => Float, "From 0 to 1.")
  level!: number;

  @ByDate("One for each date.")
  values!: Values;
}

@ObjectType(
  "ProjectionSample",
  "One trajectory. Those with one id are the same draw in every scenario.",
)
class SampleType {
  @Field(() => String, "As in the file.")
  id!: string;

  @ByDate("One for each date.")
  values!: Values;
}

@ObjectType(
  "ProjectionTarget",
  "What a projection says of one thing. A value that it does not give is null.",
)
export class ProjectionTargetType {
  @Field(() => String, "As in the file, such as `wk inc covid hosp`.")
  name!: string;

  @OptionalField(() => SeriesKindEnum, "How it counts, if the file or its name says.")
  kind!: SeriesKind | null;

  @OptionalField(() => MeasureEnum, "What it counts, if the file or its name says.")
  measure!: Measure | null;

  @Field(() => [DateScalar], "In rising order.")
  dates!: string[];

  @OptionalByDate("The run at the central parameters, or a point forecast.")
  central!: Values | null;

  @OptionalByDate("The mean.")
  mean!: Values | null;

  @OptionalByDate("The median, if it is given apart from the quantiles.")
  median!: Values | null;

  @OptionalByDate("The standard deviation.")
  sd!: Values | null;

  @Field(
    () => [QuantileType],
    "In order of level. Where the file has only samples, the hubs' 23 of those.",
  )
  quantiles!: QuantileType[];

  @Field(() => [SampleType], "Its trajectories.")
  samples!: SampleType[];
}

@ObjectType("TargetDateScore", "How a target fared on one date.")
class DateScoreType {
  @Field(() => DateScalar, "The date.")
  date!: string;

  @Field(() => Float, "What was observed.")
  observed!: number;

  @Field(() => Float, "In the target's unit. Lower is better.")
  weightedIntervalScore!: number;

  @OptionalField(() => Float, "Of the median.")
  absoluteError!: number | null;
}

@ObjectType("TargetCoverage", "How often a central interval held the observation.")
class CoverageType {
  @Field(() => Float, "The interval's width, such as 0.95.")
  width!: number;

  @Field(() => Float, "The share of observations within it. Ideally that is its width.")
  share!: number;
}

@ObjectType("TargetScore", "How a target fared, over its dates that have an observation.")
export class ScoreType {
  @Field(() => [DateScoreType], "Those dates.")
  byDate!: DateScoreType[];

  @OptionalField(() => Float, "The mean over them, and null when there are none.")
  weightedIntervalScore!: number | null;

  @OptionalField(() => Float, "The mean absolute error of the median.")
  absoluteError!: number | null;

  @Field(() => [CoverageType], "For each central interval.")
  coverage!: CoverageType[];
}

@ObjectType("TargetEvaluation", "A target beside what was observed.")
export class EvaluationType {
  @Field(() => DatasetType, "Where the observations come from, at its current version.")
  dataset!: DatasetType;

  @Field(() => ObservedSeriesType, "The observations, counted as the target is.")
  observed!: ObservedSeriesType;

  @OptionalField(() => ScoreType, "Null if there is a `problem`.")
  score!: ScoreType | null;

  @OptionalField(() => String, "Why it can't be scored, such as quantiles that cross.")
  problem!: string | null;
}
