import type { Capacity, OutputKind } from "@cenario/model";
import type { Measure, SeriesKind } from "@cenario/model/observations";
import { MeasureEnum, SeriesKindEnum } from "../datasets/types.ts";
import { enumType, Field, Float, ObjectType, OptionalField } from "../graphql/decorators.ts";

export const CapacityEnum = enumType<Capacity>("Capacity", "A kind of bed.", {
  ward: "Ward beds.",
  icu: "Intensive care beds.",
});

@ObjectType("Symbol", "Something that a model's formulas name.")
class SymbolType {
  @Field(() => String, "Its name in formulas.")
  name!: string;

  @Field(() => String, "What it stands for.")
  meaning!: string;
}

@ObjectType("Compartment", "A group of people in one state.")
class CompartmentType extends SymbolType {}

@ObjectType("InputSeries", "A series that a scenario can feed to a model.")
class InputSeriesType extends SymbolType {
  @Field(() => String, "Its unit.")
  unit!: string;

  @Field(() => Float, "Its value when a scenario gives none.")
  default!: number;
}

@ObjectType("Parameter", "A number that a model leaves open.")
export class ParameterType extends InputSeriesType {
  @OptionalField(() => Float, "Its least value, if it has one.")
  min!: number | null;

  @OptionalField(() => Float, "Its greatest value, if it has one.")
  max!: number | null;

  @Field(() => Boolean, "Whether a dated change can name it.")
  changeable!: boolean;
}

@ObjectType("Output", "Something that a model computes for each day. Every compartment is one.")
export class OutputType extends SymbolType {
  @Field(() => String, "A few words for a chart or a menu.")
  label!: string;

  @Field(() => String, "Its unit.")
  unit!: string;

  @Field(() => SeriesKindEnum, "How it counts: CUMULATIVE, OCCUPANCY or INDEX.")
  kind!: OutputKind & SeriesKind;

  @OptionalField(() => MeasureEnum, "The observations that it can be drawn against.")
  measure!: Measure | null;

  @OptionalField(() => CapacityEnum, "The beds that it loads.")
  capacity!: Capacity | null;
}

@ObjectType("Equation", "One line of a model's mathematics.")
class EquationType {
  @Field(() => String, "What the line gives, such as `derivative` or `initial`.")
  kind!: string;

  @Field(() => String, "The compartment, expression or output that it is about.")
  name!: string;

  @Field(() => String, "As TeX.")
  tex!: string;

  @Field(() => String, "As plain text.")
  text!: string;
}

@ObjectType("ModelDefinition", "What a model's document says.")
export class ModelDefinitionType {
  @Field(() => String, "The model's name.")
  name!: string;

  @Field(() => String, "What it describes.")
  description!: string;

  @Field(() => String, "The literature that it comes from.")
  credit!: string;

  @Field(() => [String], "What it takes for granted.")
  assumptions!: string[];

  @Field(() => [String], "Where it is known to mislead.")
  weaknesses!: string[];

  @OptionalField(() => String, "The parameter that takes a region's population.")
  population!: string | null;

  @Field(() => [CompartmentType], "Its compartments.")
  compartments!: CompartmentType[];

  @Field(() => [ParameterType], "Its parameters.")
  parameters!: ParameterType[];

  @Field(() => [InputSeriesType], "The series that it can be fed.")
  inputs!: InputSeriesType[];

  @Field(() => [OutputType], "Its outputs, the main one first.")
  outputs!: OutputType[];

  @Field(() => [EquationType], "Its equations, assembled from the flows.")
  equations!: () => EquationType[];
}
