import type { Solver } from "@cenario/model";
import {
  enumType,
  Field,
  Float,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { ParameterValueType } from "../parameter-sets/types.ts";
import { UncertaintyInput, UncertaintyType } from "./uncertainty-types.ts";

const TRIGGER = "Turns a change on and off by the state of the epidemic.";

@ObjectType("Trigger", TRIGGER)
@InputType("TriggerInput", TRIGGER)
class TriggerType {
  @Field(() => String, "The output to watch.")
  output!: string;

  @Field(() => Float, "The change comes on when the output passes this.")
  above!: number;

  @OptionalField(
    () => Float,
    "It goes off again when the output falls under this. Without it, it stays on.",
  )
  releaseBelow?: number;
}

const CHANGE =
  "Sets or scales a parameter on `from` ≤ date < `until`. It has one of `set` and `scale`.";

@ObjectType("Change", CHANGE)
@InputType("ChangeInput", CHANGE)
export class ChangeType {
  @Field(() => String, "The parameter's name.")
  parameter!: string;

  @Field(() => DateScalar, "The first day on which it applies.")
  from!: string;

  @OptionalField(() => DateScalar, "The first day on which it no longer does.")
  until?: string;

  @OptionalField(() => Float, "The value that the parameter takes.")
  set?: number;

  @OptionalField(() => Float, "The factor that multiplies the parameter.")
  scale?: number;

  @OptionalField(() => Float, "It comes in linearly over this many days, and at once without it.")
  rampDays?: number;

  @OptionalField(() => TriggerType, "Within its dates, it holds only while this is on.")
  trigger?: TriggerType;
}

const INPUT_VALUES = "The values of one of a model's input series.";

@ObjectType("InputValues", INPUT_VALUES)
@InputType("InputValuesInput", INPUT_VALUES)
export class InputValuesType {
  @Field(() => String, "The input's name in the model.")
  name!: string;

  @Field(
    () => [Float],
    "One a day from the start, interpolated across nulls and held at the ends.",
    { nullable: "items" },
  )
  values!: (number | null)[];

  @OptionalField(() => String, "Where they come from.")
  source?: string;
}

const SolverMethodEnum = enumType<Solver["method"]>("SolverMethod", "A way to integrate a model.", {
  "dormand-prince": "Adaptive steps with error control. The default.",
  rk4: "Classical Runge-Kutta with fixed steps, to reproduce studies that used it.",
});

@ObjectType("Solver", "How a model is integrated.")
@InputType("SolverInput", "How a model is integrated.")
class SolverType {
  @Field(() => SolverMethodEnum, "The method.")
  method!: Solver["method"];

  @OptionalField(() => Float, "For DORMAND_PRINCE, the relative error allowed in a step.")
  tolerance?: number;

  @OptionalField(() => Float, "For RK4, the length of a step.")
  stepDays?: number;
}

const START = "Day 0.";
const DAYS = "The horizon. There are `days + 1` dates.";
const PARAMETERS = "Values that override those of the parameter set or the model.";
const CHANGES = "Dated changes, applied in this order, so that two scalings multiply.";
const INPUTS = "Series fed to the model.";
const SOLVER = "How to integrate, if not by default.";
const UNCERTAINTY = "What is not known about the parameters, which gives the results their bands.";

@ObjectType("Course", "What a scenario says by itself.")
export class CourseType {
  @Field(() => DateScalar, START)
  start!: string;

  @Field(() => Int, DAYS)
  days!: number;

  @Field(() => [ParameterValueType], PARAMETERS)
  parameters!: ParameterValueType[];

  @Field(() => [ChangeType], CHANGES)
  changes!: ChangeType[];

  @Field(() => [InputValuesType], INPUTS)
  inputs!: InputValuesType[];

  @OptionalField(() => SolverType, SOLVER)
  solver?: SolverType;

  @OptionalField(() => UncertaintyType, UNCERTAINTY)
  uncertainty?: UncertaintyType;
}

@InputType("CourseInput", "What a scenario says by itself.")
export class CourseInput {
  @Field(() => DateScalar, START)
  start!: string;

  @Field(() => Int, DAYS)
  days!: number;

  @OptionalField(() => [ParameterValueType], PARAMETERS)
  parameters?: ParameterValueType[];

  @OptionalField(() => [ChangeType], CHANGES)
  changes?: ChangeType[];

  @OptionalField(() => [InputValuesType], INPUTS)
  inputs?: InputValuesType[];

  @OptionalField(() => SolverType, SOLVER)
  solver?: SolverType;

  @OptionalField(() => UncertaintyInput, UNCERTAINTY)
  uncertainty?: UncertaintyInput;
}
