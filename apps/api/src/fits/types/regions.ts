import { Field, Float, ID, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { CapacityEnum } from "../../models/definition-types.ts";
import { FitEstimateType, FitWarningType, FitWindowType } from "./findings.ts";

@ObjectType("FitFigure", "A number that follows from a fit.")
class FitFigureType {
  @Field(() => Float, "At the best fit. Don't quote it unless it is `determined`.")
  value!: number;

  @OptionalField(() => [Float], "The low and high end of what the data allow. Null without draws.")
  interval?: number[];

  @Field(() => Boolean, "Whether the data pin it down.")
  determined!: boolean;
}

@ObjectType("FitReading", "An output or named expression on the last date fitted.")
class FitReadingType extends FitFigureType {
  @Field(() => String, "Its name.")
  name!: string;
}

@ObjectType("FitPeak", "An output's highest value if nothing changes.")
class FitPeakType extends FitFigureType {
  @Field(() => String, "The output's name.")
  output!: string;

  @OptionalField(() => CapacityEnum, "The beds that it loads.")
  capacity?: string;

  @Field(() => DateScalar, "When the best fit peaks.")
  date!: string;

  @Field(() => [DateScalar], "The first and last of the 14 days around that date.")
  window!: string[];

  @OptionalField(() => [DateScalar], "The earliest and latest peak that the data allow.")
  dateInterval?: string[];

  @Field(() => Boolean, "The highest value is the last, so the true peak may be later and higher.")
  stillRising!: boolean;
}

@ObjectType("RegionFit", "One region's row.")
class RegionFitType {
  @Field(() => ID, "The region's id.")
  regionId!: string;

  @Field(() => String, "The name that it had.")
  name!: string;

  @Field(() => ID, "The dataset that was fitted.")
  datasetId!: string;

  @OptionalField(() => FitWindowType, "The dates that were fitted.")
  window?: FitWindowType;

  @OptionalField(() => Float, "The fit's objective.")
  objectiveValue?: number;

  @Field(() => [FitEstimateType], "One for each free parameter.")
  estimates!: FitEstimateType[];

  @Field(() => [FitReadingType], "Such as R0.")
  values!: FitReadingType[];

  @Field(() => [FitPeakType], "Those asked for, and those of ward and ICU demand.")
  peaks!: FitPeakType[];

  @Field(() => [FitWarningType], "Reasons to be careful with the fit.")
  warnings!: FitWarningType[];

  @OptionalField(() => String, "Why the fit or its figures are missing, if they are.")
  failure?: string;
}

@ObjectType("RegionFits", "Many regions, fitted alike.")
export class RegionFitsType {
  @Field(() => [RegionFitType], "In the order asked for.")
  rows!: RegionFitType[];
}
