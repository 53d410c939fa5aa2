import type { Origin } from "@cenario/db";
import {
  enumType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { ItemInput, ItemType } from "../items/types.ts";
import type { ValueOrigin } from "./trace.ts";

const ORIGINS: Record<Origin, string> = {
  TYPED: "Entered by someone.",
  PUBLISHED: "Taken from the literature.",
  FIT: "Fitted to observations.",
};

export const OriginEnum = enumType("Origin", "Where a parameter set's values come from.", ORIGINS);

const ValueOriginEnum = enumType<ValueOrigin>("ValueOrigin", "Where one value comes from.", {
  ...ORIGINS,
  DEFAULT: "The model's default.",
  REGION: "The region's population.",
  SCENARIO: "Set by the scenario, over its parameter set.",
});

@ObjectType("ParameterValue", "A parameter's value.")
@InputType("ParameterValueInput", "A parameter's value.")
export class ParameterValueType {
  @Field(() => String, "The parameter's name in the model.")
  name!: string;

  @Field(() => Float, "Its value, within the parameter's range.")
  value!: number;
}

@ObjectType("TracedValue", "The value that a parameter ends up with, and where it comes from.")
export class TracedValueType extends ParameterValueType {
  @Field(() => String, "What the parameter stands for.")
  meaning!: string;

  @Field(() => String, "Its unit.")
  unit!: string;

  @Field(() => ValueOriginEnum, "The kind of place that it comes from.")
  origin!: ValueOrigin;

  @Field(() => String, "The name of the parameter set, scenario, region or model that gives it.")
  givenBy!: string;

  @Field(() => String, "That parameter set's source, or empty.")
  source!: string;
}

const VALUES =
  "The values that it gives itself. Others come from its parent, or are the model's defaults.";
const SOURCE = "A citation, or a note on how the values were chosen.";

@ObjectType("ParameterSet", "Values for one version of a model, with their origin.", {
  implements: ItemType,
})
export class ParameterSetType {
  @Field(() => [ParameterValueType], VALUES)
  values!: ParameterValueType[];

  @Field(() => OriginEnum, "Where they come from.")
  origin!: Origin;

  @Field(() => String, SOURCE)
  source!: string;
}

export const ParameterSetConnection = connectionOf("ParameterSet", () => ParameterSetType);

@InputType("ParameterSetInput", "A new parameter set.")
export class ParameterSetInput extends ItemInput {
  @Field(() => ID, "The model.")
  modelId!: string;

  @OptionalField(() => Int, "Its version. A new set takes the current one.")
  modelVersion?: number;

  @OptionalField(() => ID, "A set of the same model to inherit from. Later edits to it carry over.")
  parentId?: string;

  @OptionalField(() => [ParameterValueType], VALUES)
  values?: ParameterValueType[];

  @OptionalField(() => OriginEnum, "TYPED, the default, or PUBLISHED.")
  origin?: Origin;

  @OptionalField(() => String, SOURCE)
  source?: string;
}

export const ParameterSetPatch = patchOf(ParameterSetInput, "ParameterSetPatch", ["modelId"]);
