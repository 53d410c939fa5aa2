import { Field, ID, InputType, ObjectType, OptionalField, patchOf } from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { ItemType } from "../items/types.ts";
import { CourseInput, CourseType } from "./course-types.ts";

@ObjectType(
  "Scenario",
  "A parameter set run in a region, from a start to a horizon, with dated changes.",
  { implements: ItemType },
)
export class ScenarioType extends CourseType {}

export const ScenarioConnection = connectionOf("Scenario", () => ScenarioType);

@InputType("ScenarioInput", "A new scenario. To branch from another, use `forkItem`.")
export class ScenarioInput extends CourseInput {
  @Field(() => String, "The name that labels its curve.")
  name!: string;

  @OptionalField(() => String, "A line or two about it, as plain text.")
  description?: string;

  @Field(() => ID, "Where it is set.")
  regionId!: string;

  @Field(() => ID, "Its parameter set, which also gives its model.")
  parameterSetId!: string;

  @OptionalField(
    () => ID,
    "The observations to draw it against. Without it, the region's newest are.",
  )
  datasetId?: string;
}

export const ScenarioPatch = patchOf(ScenarioInput, "ScenarioPatch");
