import { Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { OutputType } from "../models/definition-types.ts";
import { ReportDatasetType, ReportRegionType, ReportScenarioType } from "./scenario-types.ts";

@ObjectType("Summary", "The headline figures of a curve, over the dates and periods asked for.")
class SummaryType {
  @Field(() => Float, "The highest value.")
  peak!: number;

  @Field(() => DateScalar, "The first date with it.")
  peakDate!: string;

  @Field(
    () => Boolean,
    "The highest value is the last, so the true peak may come later and be higher.",
  )
  stillRising!: boolean;

  @Field(
    () => Boolean,
    "The highest value is the first, so the true peak may have come earlier and been higher.",
  )
  alreadyFalling!: boolean;

  @Field(() => Float, "The last value.")
  final!: number;

  @Field(() => DateScalar, "Its date.")
  finalDate!: string;
}

@ObjectType("Difference", "A value less the baseline's.")
class DifferenceType {
  @Field(() => Float, "In the output's unit.")
  absolute!: number;

  @OptionalField(
    () => Float,
    "As a share of the baseline's value: 0.5 is 50% more. Null when that is 0, or under a millionth of its peak.",
  )
  relative!: number | null;
}

@ObjectType("SummaryDifference", "How a curve's headline figures differ from the baseline's.")
class SummaryDifferenceType {
  @OptionalField(
    () => DifferenceType,
    "Null when one has no peak within its dates and they end on different dates.",
  )
  peak!: DifferenceType | null;

  @OptionalField(
    () => Int,
    "How many days later it peaks. Null unless both peak within their dates.",
  )
  peakDays!: number | null;

  @OptionalField(() => DifferenceType, "Null when they end on different dates.")
  final!: DifferenceType | null;
}

@ObjectType("Overflow", "Demand against the region's beds, counted day by day.")
class OverflowType {
  @OptionalField(() => DateScalar, "The first day with more demand than beds.")
  firstDayOver!: string | null;

  @Field(() => Int, "How many such days there are.")
  daysOver!: number;

  @Field(() => Float, "The most beds missing on one day.")
  largestShortfall!: number;

  @OptionalField(() => DateScalar, "That day.")
  largestShortfallDate!: string | null;
}

@ObjectType("Curve", "One scenario on a chart.")
export class CurveType {
  @Field(() => ReportScenarioType, "The scenario.")
  scenario!: ReportScenarioType;

  @Field(() => OutputType, "Its model's own output, whose name may differ from the chart's.")
  output!: OutputType;

  @Field(() => [DateScalar], "The last day of each period.")
  dates!: string[];

  @Field(() => [Float], "One for each date, at the central parameters.")
  values!: number[];

  @OptionalField(() => SummaryType, "Null when it has no value on the dates asked for.")
  summary!: SummaryType | null;

  @OptionalField(() => SummaryDifferenceType, "Null for the baseline itself.")
  difference!: SummaryDifferenceType | null;

  @OptionalField(() => OverflowType, "Null unless the output loads beds whose number is known.")
  overflow!: OverflowType | null;
}

@ObjectType("Observed", "Observations on a chart, under the same view as its curves.")
export class ObservedType {
  @Field(() => ReportRegionType, "The region observed.")
  region!: ReportRegionType;

  @Field(() => ReportDatasetType, "Where they come from.")
  dataset!: ReportDatasetType;

  @Field(() => String, "The series' name.")
  name!: string;

  @OptionalField(() => String, "How it was worked out, if it is derived.")
  description?: string;

  @Field(() => [DateScalar], "A date that is absent is a gap.")
  dates!: string[];

  @Field(() => [Float], "One for each date.")
  values!: number[];
}

@ObjectType("CapacityLine", "A region's beds on a chart.")
export class CapacityLineType {
  @Field(() => ReportRegionType, "The region.")
  region!: ReportRegionType;

  @Field(() => [DateScalar], "The chart's dates.")
  dates!: string[];

  @Field(() => [Float], "The beds on each, or null where their number is unknown.", {
    nullable: "items",
  })
  beds!: (number | null)[];
}

@ObjectType("Chart", "One output across a report's scenarios.")
export class ChartType {
  @Field(() => OutputType, "The output.")
  output!: OutputType;

  @Field(
    () => Boolean,
    "Whether its counts are per 100,000 people modelled. Shortfalls are always in beds.",
  )
  per100k!: boolean;

  @Field(
    () => [CurveType],
    "One for each scenario whose model has such an output, the baseline first.",
  )
  curves!: CurveType[];
}
