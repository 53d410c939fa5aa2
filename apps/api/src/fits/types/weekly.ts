import { Field, Float, Int, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { FitEstimateType, FitWarningType } from "./findings.ts";

@ObjectType("RefitWeek", "An epidemiological week, and the fit to all data up to its end.")
class RefitWeekType {
  @Field(() => Int, "Its epidemiological year.")
  year!: number;

  @Field(() => Int, "Its number in that year.")
  week!: number;

  @Field(() => DateScalar, "Its Sunday.")
  start!: string;

  @Field(() => DateScalar, "Its Saturday.")
  end!: string;

  @OptionalField(() => Float, "The fit's objective.")
  objectiveValue?: number;

  @Field(() => [FitWarningType], "Reasons to be careful with the fit.")
  warnings!: FitWarningType[];

  @OptionalField(() => String, "Why the data up to then allow no fit, if they don't.")
  failure?: string;
}

@ObjectType("RefitPath", "How a parameter's estimate moves as weeks are added.")
class RefitPathType {
  @Field(() => String, "Its name.")
  parameter!: string;

  @Field(() => [FitEstimateType], "One for each week, or null with no fit.", { nullable: "items" })
  estimates!: (FitEstimateType | null)[];
}

@ObjectType("RefitReference", "Another series, to set beside the paths.")
class RefitReferenceType {
  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => [Float], "Its mean in each week, or null.", { nullable: "items" })
  values!: (number | null)[];
}

@ObjectType("WeeklyRefits", "Fits that each add an epidemiological week.")
export class WeeklyRefitsType {
  @Field(() => [RefitWeekType], "In date order.")
  weeks!: RefitWeekType[];

  @Field(() => [RefitPathType], "One for each free parameter.")
  paths!: RefitPathType[];

  @OptionalField(() => RefitReferenceType, "The series that was asked for beside them.")
  against?: RefitReferenceType;
}
