import type { Origin } from "@cenario/db";
import { AttributionType, ObservedSeriesType } from "../datasets/types.ts";
import { Field, Float, ID, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { OriginEnum, ParameterValueType } from "../parameter-sets/types.ts";
import { BedsType } from "../regions/types.ts";
import { SWITCHES, TriggerSwitchType } from "../runs/types.ts";
import { CourseType } from "../scenarios/course-types.ts";

const ID_NOTE = "The id of the item that it was taken from, which may be private or gone.";

@ObjectType("ReportPart", "A copy of an item, as a report holds it.")
class ReportPartType {
  @Field(() => ID, ID_NOTE)
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;
}

@ObjectType("ReportRegion", "A region as a report holds it.")
export class ReportRegionType extends ReportPartType {
  @OptionalField(() => String, "What data files call it.")
  code?: string;

  @OptionalField(() => Float, "How many live there.")
  population?: number;

  @Field(() => [BedsType], "Ward capacity in date order.")
  wardBeds!: BedsType[];

  @Field(() => [BedsType], "Intensive care capacity in date order.")
  icuBeds!: BedsType[];
}

@ObjectType("ReportModel", "A model's version as a report holds it.")
class ReportModelType extends ReportPartType {
  @Field(() => Int, "The version's number.")
  version!: number;

  @Field(() => String, "The YAML document.")
  document!: string;
}

@ObjectType("ReportParameterSet", "A parameter set as a report holds it.")
export class ReportParameterSetType extends ReportPartType {
  @Field(() => [ParameterValueType], "The values that it gives itself.")
  values!: ParameterValueType[];

  @Field(() => OriginEnum, "Where they come from.")
  origin!: Origin;

  @Field(() => String, "A citation, or a note on how they were chosen.")
  source!: string;
}

@ObjectType("ReportDataset", "The part of a dataset that a report draws.")
export class ReportDatasetType extends AttributionType {
  @Field(() => ID, ID_NOTE)
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => Int, "The version that it was taken from.")
  version!: number;

  @Field(
    () => [ObservedSeriesType],
    "The series that match the model's outputs, on the report's dates.",
  )
  series!: ObservedSeriesType[];
}

@ObjectType("ReportScenario", "A scenario with all that it refers to written out.")
export class ReportScenarioType extends CourseType {
  @Field(() => ID, ID_NOTE)
  id!: string;

  @Field(() => Int, "Its place in the comparison. The baseline is 0.")
  position!: number;

  @Field(() => String, "The name that labels its curve.")
  name!: string;

  @Field(() => String, "A line or two about it.")
  description!: string;

  @Field(() => ReportRegionType, "Where it is set.")
  region!: ReportRegionType;

  @Field(() => ReportModelType, "Its model.")
  model!: ReportModelType;

  @Field(() => [ReportParameterSetType], "Its parameter set, then that one's parent, and so on.")
  parameterSets!: ReportParameterSetType[];

  @Field(() => [ReportDatasetType], "The observations that it is drawn against.")
  observations!: ReportDatasetType[];

  @Field(() => [TriggerSwitchType], SWITCHES)
  switches!: TriggerSwitchType[];
}
