import type { Method } from "@cenario/model/uncertainty";
import { Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { ReportScenarioType } from "../reports/scenario-types.ts";
import { UncertaintyMethodEnum } from "../scenarios/uncertainty-types.ts";
import { FindingType, PairedDifferenceType } from "./difference-types.ts";
import { DrawsType, SensitivityType } from "./draws-types.ts";
import {
  BandType,
  ChanceType,
  CurveFiguresType,
  DateSpreadType,
  DensityType,
  SpreadType,
  UNLESS_CERTAIN,
} from "./estimate-types.ts";

@ObjectType("CapacityRisk", "Demand against the region's beds in each draw, by day and in beds.")
class CapacityRiskType {
  @Field(() => Float, "The share of the draws with any day over.")
  probability!: number;

  @Field(() => DateScalar, "The first day of `probabilityByDay`.")
  from!: string;

  @Field(() => [Float], "The share that is over on each day, or null where the beds are unknown.", {
    nullable: "items",
  })
  probabilityByDay!: (number | null)[];

  @OptionalField(() => DateSpreadType, "Among the draws that overflow. Null when none does.")
  firstDayOver!: DateSpreadType | null;

  @Field(() => SpreadType, "How many days are over.")
  daysOver!: SpreadType;

  @Field(() => SpreadType, "The most beds missing on one day.")
  largestShortfall!: SpreadType;
}

@ObjectType("Contest", "One scenario against another, on paired draws.")
class ContestType {
  @Field(() => ReportScenarioType, "The other scenario.")
  rival!: ReportScenarioType;

  @Field(() => ChanceType, "This one has the lower total, or the lower peak.")
  lower!: ChanceType;
}

@ObjectType("CurveEstimates", "What the draws say of one scenario on a chart.")
class CurveEstimatesType {
  @Field(() => ReportScenarioType, "The scenario.")
  scenario!: ReportScenarioType;

  @Field(() => [DateScalar], "Its curve's dates.")
  dates!: string[];

  @OptionalField(() => BandType, UNLESS_CERTAIN)
  band!: BandType | null;

  @Field(() => CurveFiguresType, "Its final value and peak.")
  figures!: CurveFiguresType;

  @Field(() => [DensityType], "One for each date asked for on which the draws differ.")
  densities!: DensityType[];

  @OptionalField(() => DrawsType, "Null without uncertainty.")
  draws!: DrawsType | null;

  @OptionalField(
    () => CapacityRiskType,
    "Null without uncertainty, and unless the output loads beds whose number is known.",
  )
  risk!: CapacityRiskType | null;

  @OptionalField(() => PairedDifferenceType, "Null for the baseline, or with nothing in common.")
  difference!: PairedDifferenceType | null;

  @Field(() => [ContestType], "Against each other scenario that shares a date with it.")
  beats!: ContestType[];
}

@ObjectType(
  "ChartEstimates",
  "A chart's bands, intervals and probabilities, from one set of draws.",
)
export class ChartEstimatesType {
  @Field(() => [CurveEstimatesType], "One for each curve that has a date in the view.")
  curves!: CurveEstimatesType[];

  @OptionalField(() => FindingType, "Null when no curve has one.")
  finding!: FindingType | null;

  @OptionalField(() => UncertaintyMethodEnum, "What made the paired draws, if any is uncertain.")
  pairedMethod!: Method | null;
}

@ObjectType("ChartSensitivity", "Which parameters the uncertainty of one curve comes from.")
export class ChartSensitivityType extends SensitivityType {
  @Field(() => Int, "The position of the curve's scenario.")
  position!: number;
}
