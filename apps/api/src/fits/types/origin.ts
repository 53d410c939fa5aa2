import { Field, Int, ObjectType, OptionalField } from "../../graphql/decorators.ts";
import { DateScalar } from "../../graphql/scalars.ts";
import { ChangeType } from "../../scenarios/course-types.ts";
import { FitFindingsType, FitWarningType } from "./findings.ts";

@ObjectType("FitOrigin", "The fit that gave a parameter set its values. It holds no observation.")
export class FitOriginType extends FitFindingsType {
  @Field(() => String, "The name that the dataset had.")
  datasetName!: string;

  @Field(() => Int, "The dataset's version.")
  datasetVersion!: number;

  @Field(() => DateScalar, "Day 0. A scenario follows the fitted curve only if it starts then.")
  start!: string;

  @Field(() => [String], "The outputs that were held against observations.")
  outputs!: string[];

  @Field(() => [String], "The model's inputs that were fed a series. A scenario needs them too.")
  inputs!: string[];

  @Field(() => [ChangeType], "The dated changes that it assumed. A scenario needs them too.")
  changes!: ChangeType[];

  @OptionalField(() => String, "The name of the parameter set that it took its other values from.")
  inheritedFrom?: string;
}

@ObjectType("FitInUse", "A fit, as far as its values are still in use after edits and overrides.")
export class FitInUseType {
  @Field(() => String, "The name of the parameter set that it made.")
  parameterSetName!: string;

  @Field(() => FitOriginType, "The fit.")
  fit!: FitOriginType;

  @Field(() => [String], "The parameters that still have the value that it gave them.")
  parameters!: string[];

  @Field(() => [FitWarningType], "Those of its warnings that bear on these values.")
  warnings!: FitWarningType[];
}
