import type { ItemKind, RevisionAction, Row, Visibility } from "@cenario/db";
import { InterfaceType } from "type-graphql";
import {
  ArgsType,
  enumType,
  Field,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { connectionOf, PageArgs } from "../graphql/pages.ts";
import { InstantScalar, JsonScalar } from "../graphql/scalars.ts";

export const ItemKindEnum = enumType<ItemKind>("ItemKind", "The kinds of thing that a team owns.", {
  REGION: "A place.",
  DATASET: "A region's observed series.",
  MODEL: "A model document.",
  PARAMETER_SET: "Values for a model's parameters.",
  SCENARIO: "A parameter set run in a region, with dated changes.",
  COMPARISON: "A baseline and other scenarios.",
  PROJECTION: "Results that were computed elsewhere.",
});

export const VisibilityEnum = enumType<Visibility>("Visibility", "Who can read an item.", {
  PRIVATE: "Only its team.",
  PUBLIC: "Anyone who can reach this installation.",
});

/** PARAMETER_SET is the type ParameterSet. */
function typeNameOf({ kind }: Row.Item): string {
  return kind.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}

@InterfaceType("Item", {
  description: "What all of a team's things have in common.",
  resolveType: typeNameOf,
})
export abstract class ItemType {
  @Field(() => ID, "Its id. Those of built-in items are readable, such as `sir`.")
  id!: string;

  @Field(() => ItemKindEnum, "What it is.")
  kind!: ItemKind;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => String, "A line or two about it, as plain text.")
  description!: string;

  @Field(() => VisibilityEnum, "Who can read it.")
  visibility!: Visibility;

  @Field(() => Int, "Rises with every change. Pass it back to change the item.")
  revision!: number;

  @Field(
    () => Boolean,
    "An archived item is left out of lists, and still works wherever it is used.",
  )
  archived!: boolean;

  @OptionalField(() => String, "What it was forked from, in words that outlive the source.")
  forkNote!: string | null;

  @Field(() => InstantScalar, "When it was made.")
  createdAt!: Date;

  @Field(() => InstantScalar, "When it last changed.")
  updatedAt!: Date;
}

export const ItemConnection = connectionOf("Item", () => ItemType);

@InputType("ItemInput", "What all items have.")
export abstract class ItemInput {
  @Field(() => String, "Its name.")
  name!: string;

  @OptionalField(() => String, "A line or two about it, as plain text.")
  description?: string;
}

@ArgsType()
export class ItemListArgs extends PageArgs {
  @OptionalField(() => String, "Only those whose name or description has each of these words.")
  search?: string | null;

  @OptionalField(() => ID, "Only this team's.")
  teamId?: string | null;

  @OptionalField(() => VisibilityEnum, "Only private or only public ones.")
  visibility?: Visibility | null;

  @Field(() => Boolean, "True lists the archived ones instead, and null lists both.", {
    nullable: true,
    defaultValue: false,
  })
  archived?: boolean | null;
}

@ArgsType()
export class RevisionArgs {
  @Field(() => ID, "The item.")
  id!: string;

  @Field(
    () => Int,
    "The revision that you read. If it is no longer the latest, you get a CONFLICT.",
  )
  revision!: number;
}

const RevisionActionEnum = enumType<RevisionAction>("RevisionAction", "What made a revision.", {
  CREATED: "The item was made.",
  FORKED: "It was copied from another item, a publication or a bundle.",
  EDITED: "Its fields changed.",
  RESTORED: "An earlier revision was brought back.",
  SHARED: "It became public.",
  UNSHARED: "It became private.",
  ARCHIVED: "It was archived.",
  UNARCHIVED: "It was taken out of the archive.",
});

@ObjectType("FieldChange", "One field before and after a revision.")
class FieldChangeType {
  @Field(() => String, "The field.")
  field!: string;

  @OptionalField(() => JsonScalar, "Its value before.")
  before!: unknown;

  @OptionalField(() => JsonScalar, "Its value after.")
  after!: unknown;
}

@ObjectType("Revision", "One change to an item.")
class RevisionType {
  @Field(() => Int, "The item's `revision` after it.")
  number!: number;

  @Field(() => RevisionActionEnum, "What was done.")
  action!: RevisionAction;

  @OptionalField(() => String, "Who did it. Null when the installation or its operator did.")
  authorName!: string | null;

  @Field(() => InstantScalar, "When.")
  createdAt!: Date;

  @Field(() => [FieldChangeType], "What differs from the revision before.")
  changes!: FieldChangeType[];
}

export const RevisionConnection = connectionOf("Revision", () => RevisionType);
