import { createUnionType } from "type-graphql";
import {
  enumType,
  Field,
  Float,
  ID,
  Int,
  ObjectType,
  OptionalField,
} from "../../graphql/decorators.ts";
import { connectionOf } from "../../graphql/pages.ts";
import { ParameterValueType } from "../../parameter-sets/types.ts";
import type { Convergence } from "../convergence.ts";
import type { Work } from "../plan/plan.ts";
import type { StoredResult } from "../results.ts";
import { BacktestType } from "./backtest.ts";
import { RegionFitsType } from "./regions.ts";
import { SingleFitType } from "./single.ts";
import { WeeklyRefitsType } from "./weekly.ts";

export const FitWayEnum = enumType<Work["way"]>("FitWay", "A way of fitting.", {
  single: "One fit, which makes a parameter set.",
  stages: "Fits in turn, which make one parameter set.",
  weekly: "A refit as each week is added.",
  backtest: "A fit and a forecast from each cut-off.",
  regions: "A fit for each region.",
});

const RESULT_TYPES = {
  single: SingleFitType,
  weekly: WeeklyRefitsType,
  backtest: BacktestType,
  regions: RegionFitsType,
};

export const FitResultUnion = createUnionType({
  name: "FitResult",
  description: "What a fit found, by its way of fitting.",
  types: () => Object.values(RESULT_TYPES),
  resolveType: (result: object) => RESULT_TYPES[(result as StoredResult).way],
});

@ObjectType("FitSource", "A model or dataset that a fit used, as it was then.")
export class FitSourceType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(() => String, "The name that it had.")
  name!: string;

  @Field(() => Int, "The version that was used.")
  version!: number;
}

@ObjectType("FitDataset", "A dataset that a fit read.")
export class FitDatasetType extends FitSourceType {
  @Field(() => ID, "The region observed.")
  regionId!: string;
}

@ObjectType("FitInputSeries", "A series that was fed to one of the model's inputs.")
export class FitInputSeriesType {
  @Field(() => String, "The input's name in the model.")
  name!: string;

  @OptionalField(() => FitDatasetType, "Where the series is. Null for the dataset that is fitted.")
  dataset!: FitDatasetType | null;

  @Field(() => String, "The series' name.")
  series!: string;

  @Field(() => Float, "What it was multiplied by.")
  scale!: number;
}

const PhaseEnum = enumType<Convergence["phase"]>("FitPhase", "What a running fit is doing.", {
  search: "Looking for the best values.",
  intervals: "Finding how far each can move.",
  draws: "Drawing values that fit about as well.",
  done: "Writing its result.",
});

@ObjectType("FitStep", "A moment at which a search had improved.")
class FitStepType {
  @Field(() => Int, "Runs of the model until then.")
  evaluations!: number;

  @Field(() => Float, "The best objective until then.")
  objectiveValue!: number;
}

@ObjectType("FitConvergence", "A running fit's best so far.")
export class FitConvergenceType {
  @Field(() => PhaseEnum, "What it is doing.")
  phase!: string;

  @Field(() => Int, "Runs of the model so far.")
  evaluations!: number;

  @Field(() => [ParameterValueType], "Every parameter at the best so far.")
  parameters!: ParameterValueType[];

  @Field(() => [FitStepType], "The current stage's latest hundred improvements.")
  steps!: FitStepType[];
}

@ObjectType("Fit", "A fit, from when it is asked for. Only its team sees it.")
export class FitType {
  @Field(() => ID, "Its id, which is its job's too.")
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;
}

export const FitConnection = connectionOf("Fit", () => FitType);
