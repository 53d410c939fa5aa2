import {
  Field,
  InputType,
  Int,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { InstantScalar } from "../graphql/scalars.ts";
import { ItemType } from "../items/types.ts";

@ObjectType("Model", "A compartmental model, written as a document. An edit is a new version.", {
  implements: ItemType,
})
export class ModelType {}

export const ModelConnection = connectionOf("Model", () => ModelType);

@ObjectType("ModelVersion", "A model as it stood at one time. It never changes.")
export class ModelVersionType {
  @Field(() => Int, "From 1.")
  number!: number;

  @Field(() => String, "The YAML document.")
  document!: string;

  @Field(() => InstantScalar, "When it was stored.")
  createdAt!: Date;
}

@ObjectType("ModelProblem", "A mistake in a model's document. Lines and columns count from 1.")
export class ModelProblemType {
  @Field(() => String, "What is wrong.")
  message!: string;

  @OptionalField(() => String, "How to put it right.")
  suggestion!: string | null;

  @Field(() => Int, "The line on which it begins.")
  line!: number;

  @Field(() => Int, "The column at which it begins.")
  column!: number;

  @Field(() => Int, "The line on which it ends.")
  endLine!: number;

  @Field(() => Int, "The column after its end.")
  endColumn!: number;
}

@InputType("ModelInput", "A new model.")
export class ModelInput {
  @Field(() => String, "The YAML document.")
  document!: string;

  @OptionalField(() => String, "Its name, if not the document's.")
  name?: string;

  @OptionalField(() => String, "A line or two about it, if not the document's.")
  description?: string;
}

export const ModelPatch = patchOf(ModelInput, "ModelPatch");
