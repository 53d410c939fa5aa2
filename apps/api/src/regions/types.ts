import {
  Field,
  Float,
  ID,
  InputType,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { ItemInput, ItemType } from "../items/types.ts";

@ObjectType("Beds", "A number of beds, which holds until the next step's date.")
@InputType("BedsInput", "A number of beds, which holds until the next step's date.")
export class BedsType {
  @OptionalField(() => DateScalar, "Its first day. A first step with none has always held.")
  from!: string | null;

  @Field(() => Float, "How many there are.")
  beds!: number;
}

const CODE = "What data files call it, such as BR-MG.";
const POPULATION = "How many live there. A model takes it unless a parameter set gives another.";
const WARD_BEDS = "Ward capacity in date order. Empty when it is unknown.";
const ICU_BEDS = "Intensive care capacity in date order. Empty when it is unknown.";

@ObjectType("Region", "A place in a hierarchy, with its population and beds.", {
  implements: ItemType,
})
export class RegionType {
  @OptionalField(() => String, CODE)
  code?: string;

  @OptionalField(() => Float, POPULATION)
  population?: number;

  @Field(() => [BedsType], WARD_BEDS)
  wardBeds!: BedsType[];

  @Field(() => [BedsType], ICU_BEDS)
  icuBeds!: BedsType[];
}

export const RegionConnection = connectionOf("Region", () => RegionType);

@InputType("RegionInput", "A new region.")
export class RegionInput extends ItemInput {
  @OptionalField(() => String, CODE)
  code?: string;

  @OptionalField(() => ID, "The region that it lies in.")
  parentId?: string;

  @OptionalField(() => Float, POPULATION)
  population?: number;

  @OptionalField(() => [BedsType], WARD_BEDS)
  wardBeds?: BedsType[];

  @OptionalField(() => [BedsType], ICU_BEDS)
  icuBeds?: BedsType[];
}

export const RegionPatch = patchOf(RegionInput, "RegionPatch");
