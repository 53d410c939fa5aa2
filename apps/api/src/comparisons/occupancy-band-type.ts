import type { Capacity } from "@cenario/model";
import { Field, Float, InputType, ObjectType } from "../graphql/decorators.ts";
import { CapacityEnum } from "../models/definition-types.ts";

export const OCCUPANCY_BANDS =
  "Levels of occupancy, shaded on each chart that draws one region's beds of their kind.";
const BAND = "A level of occupancy, which reaches up to the next of its kind.";

@ObjectType("OccupancyBand", BAND)
@InputType("OccupancyBandInput", BAND)
export class OccupancyBandType {
  @Field(() => CapacityEnum, "The kind of bed.")
  capacity!: Capacity;

  @Field(() => Float, "Where it begins, as a share of the region's beds: 0.8 is 80%.")
  above!: number;

  @Field(() => String, "A few words to write on it.")
  label!: string;
}
