import { OCCUPANCY_BANDS, OccupancyBandType } from "../comparisons/occupancy-band-type.ts";
import { ChartChoiceType, CHARTS, TEXT } from "../comparisons/types.ts";
import { enumType, Field, Float, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { OutputType } from "../models/definition-types.ts";
import type { Subject } from "./assumptions.ts";
import { ReportScenarioType } from "./scenario-types.ts";
import type { WarningCode } from "./warnings.ts";

const SubjectEnum = enumType<Subject>("AssumptionSubject", "What an assumption is about.", {
  REGION: "Where the scenario is set.",
  MODEL: "The model and its version.",
  DATA: "The observations drawn.",
  START: "Day 0.",
  HORIZON: "The number of days.",
  PARAMETER: "One parameter's value before any change.",
  CHANGES: "The dated changes.",
  INPUT: "One input series.",
  SOLVER: "How the model is integrated.",
  UNCERTAINTY: "What is uncertain, and how it is drawn.",
});

@ObjectType("DifferingAssumption", "Something on which a report's scenarios don't all agree.")
export class DifferingAssumptionType {
  @Field(() => SubjectEnum, "What it is about.")
  subject!: Subject;

  @OptionalField(() => String, "Which parameter or input.")
  name!: string | null;

  @Field(() => [String], "What each scenario assumes, in English, or null where it has none.", {
    nullable: "items",
  })
  texts!: (string | null)[];

  @Field(() => [Float], "The same where it is a number.", { nullable: "items" })
  numbers!: (number | null)[];
}

const WarningCodeEnum = enumType<WarningCode>(
  "ReportWarningCode",
  "What a warning is about. More may be added.",
  {
    DIFFERENT_REGIONS: "The scenarios are set in different regions.",
    DIFFERENT_MODELS: "They use different models or versions.",
    DIFFERENT_DATA: "They are drawn against different observations.",
    DIFFERENT_DATES: "They have different starts or horizons.",
    POPULATION_MISMATCH: "One models a population more than 10% off its region's.",
  },
);

@ObjectType("ReportWarning", "Something that a reader must know before trusting a comparison.")
export class ReportWarningType {
  @Field(() => WarningCodeEnum, "What it is about.")
  code!: WarningCode;

  @Field(() => String, "In English.")
  message!: string;

  @OptionalField(() => ReportScenarioType, "The scenario, if it is about one.")
  scenario?: ReportScenarioType;
}

@ObjectType("Report", "All that a comparison's page shows, whether live or published.")
export class ReportType {
  @Field(() => String, "The page's title.")
  title!: string;

  @Field(() => String, "A line or two under it, as plain text.")
  description!: string;

  @Field(() => String, TEXT)
  text!: string;

  @Field(() => [ChartChoiceType], CHARTS)
  charts!: ChartChoiceType[];

  @Field(() => [OccupancyBandType], OCCUPANCY_BANDS)
  occupancyBands!: OccupancyBandType[];

  @Field(
    () => [String],
    "Its authors' texts that have no translation into `locale`. With no locale, all of them.",
  )
  untranslated!: string[];

  @Field(() => [ReportScenarioType], "The baseline, then the others.")
  scenarios!: ReportScenarioType[];

  @Field(() => [OutputType], "The outputs of all its models, the baseline's first.")
  outputs!: OutputType[];

  @Field(() => String, "The version of the engine that computed it.")
  engineVersion!: string;

  @Field(() => String, "The page's path on this installation.")
  path!: string;
}
