import type { Distribution, Method } from "@cenario/model/uncertainty";
import {
  enumType,
  Field,
  Float,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";

export const UncertaintyMethodEnum = enumType<Method>(
  "UncertaintyMethod",
  "A way to carry the parameters' uncertainty to the results.",
  {
    sampling: "Runs the model on a scrambled Sobol sequence. The default.",
    "polynomial-chaos":
      "Fits polynomials to a few runs and draws from those. Where they are poor, sampling takes over.",
  },
);

const DistributionKindEnum = enumType<Distribution["kind"]>(
  "DistributionKind",
  "The shape of a distribution, which decides its fields.",
  {
    within: "Uniform within `relative` of the scenario's value.",
    uniform: "Even from `min` to `max`.",
    normal: "With `mean` and `sd`.",
    "log-normal": "With `median` and `sdLog`.",
    triangular: "From `min` through `mode` to `max`.",
  },
);

const DISTRIBUTION = "The values that a parameter may have, truncated to its range.";

@ObjectType("Distribution", DISTRIBUTION)
@InputType("DistributionInput", DISTRIBUTION)
class DistributionType {
  @Field(() => String, "The parameter's name.")
  parameter!: string;

  @Field(() => DistributionKindEnum, "Its shape.")
  kind!: Distribution["kind"];

  @OptionalField(() => Float, "For WITHIN: 0.1 is ±10%.")
  relative?: number;

  @OptionalField(() => Float, "For UNIFORM and TRIANGULAR, the least value.")
  min?: number;

  @OptionalField(() => Float, "For UNIFORM and TRIANGULAR, the greatest value.")
  max?: number;

  @OptionalField(() => Float, "For TRIANGULAR, the likeliest value, if not the scenario's.")
  mode?: number;

  @OptionalField(() => Float, "For NORMAL, the mean, if not the scenario's value.")
  mean?: number;

  @OptionalField(() => Float, "For NORMAL, the standard deviation.")
  sd?: number;

  @OptionalField(() => Float, "For LOG_NORMAL, the median, if not the scenario's value.")
  median?: number;

  @OptionalField(() => Float, "For LOG_NORMAL, the standard deviation of the logarithm.")
  sdLog?: number;
}

const UNCERTAINTY = "What is not known about a scenario's parameters. Each may be named once.";
const PARAMETERS = "Each of these is uniform within `relative` of the scenario's value.";
const RELATIVE = "For `parameters`: 0.1 is ±10%.";
const DISTRIBUTIONS = "Parameters with distributions of their own, which are independent.";
const FROM_FIT =
  "Whether to use the draws of the parameter set's fit, which keep its correlations. They are scaled to follow a value that overrides a fitted one.";
const METHOD = "How to compute the results.";
const DRAWS = "How many draws, if not 4,096. Powers of two are the most even.";
const SEED = "Decides the random numbers, and is 1 unless given.";

@ObjectType("Uncertainty", UNCERTAINTY)
export class UncertaintyType {
  @Field(() => [String], PARAMETERS)
  parameters!: string[];

  @OptionalField(() => Float, RELATIVE)
  relative?: number;

  @Field(() => [DistributionType], DISTRIBUTIONS)
  distributions!: DistributionType[];

  @Field(() => Boolean, FROM_FIT)
  fromFit!: boolean;

  @Field(() => UncertaintyMethodEnum, METHOD)
  method!: Method;

  @OptionalField(() => Int, DRAWS)
  draws?: number;

  @OptionalField(() => Int, SEED)
  seed?: number;
}

@InputType("UncertaintyInput", UNCERTAINTY)
export class UncertaintyInput {
  @OptionalField(() => [String], PARAMETERS)
  parameters?: string[];

  @OptionalField(() => Float, RELATIVE)
  relative?: number;

  @OptionalField(() => [DistributionType], DISTRIBUTIONS)
  distributions?: DistributionType[];

  @OptionalField(() => Boolean, FROM_FIT)
  fromFit?: boolean;

  @OptionalField(() => UncertaintyMethodEnum, METHOD)
  method?: Method;

  @OptionalField(() => Int, DRAWS)
  draws?: number;

  @OptionalField(() => Int, SEED)
  seed?: number;
}
