import type { ChaosReport, Figure, Method } from "@cenario/model/uncertainty";
import { enumType, Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { UncertaintyMethodEnum } from "../scenarios/uncertainty-types.ts";
import { FigureEnum } from "./estimate-types.ts";

@ObjectType("DrawFailure", "Draws that failed for one reason.")
class DrawFailureType {
  @Field(() => String, "In English, as for the first of them.")
  reason!: string;

  @Field(() => Int, "How many.")
  count!: number;

  @Field(() => DateScalar, "The earliest date on which one did.")
  date!: string;
}

@ObjectType("FailedDraws", "Draws that are left out. Distrust a band that has many.")
class FailedDrawsType {
  @Field(() => Int, "How many.")
  count!: number;

  @Field(() => [DrawFailureType], "The commonest few reasons.")
  reasons!: DrawFailureType[];
}

const HandoverEnum = enumType<NonNullable<ChaosReport["handover"]>>(
  "ChaosHandover",
  "Why sampling took over from polynomial chaos.",
  {
    "poor-fit": "The polynomials missed the check, usually for a threshold or a peak.",
    "failed-runs": "The model failed at one of their points.",
    "fit-draws": "A fit's draws are no smooth distribution.",
    "too-many-parameters": "More than 23 parameters are uncertain.",
  },
);

@ObjectType("PoorFit", "Where polynomial chaos missed its check.")
class PoorFitType {
  @Field(() => String, "The output. Totals of cases and deaths are always checked.")
  output!: string;

  @Field(() => DateScalar, "The first date on which it did.")
  from!: string;

  @Field(() => DateScalar, "The last.")
  to!: string;
}

@ObjectType("ChaosCheck", "How polynomial chaos fared on runs that it was not built from.")
class ChaosCheckType {
  @OptionalField(() => HandoverEnum, "Null when it passed.")
  handover!: ChaosReport["handover"];

  @OptionalField(() => Int, "The order of the closest polynomials. Null when none were built.")
  order!: number | null;

  @OptionalField(() => Float, "Their relative error on the worst day. It passes at 0.01.")
  error!: number | null;

  @Field(() => [PoorFitType], "Where they missed.")
  poor!: PoorFitType[];
}

@ObjectType("Draws", "How a band was made.")
export class DrawsType {
  @Field(() => UncertaintyMethodEnum, "The method that gave it: SAMPLING after a handover.")
  method!: Method;

  @Field(() => Int, "How many draws were made.")
  count!: number;

  @Field(() => Int, "The seed of their random numbers.")
  seed!: number;

  @Field(() => FailedDrawsType, "Those that failed.")
  failed!: FailedDrawsType;

  @OptionalField(() => ChaosCheckType, "Null unless polynomial chaos was asked for.")
  chaos!: ChaosCheckType | null;

  @Field(
    () => [String],
    "Parameters whose own value lies outside their draws, so the band may miss the central run.",
  )
  offCentre!: string[];
}

@ObjectType("SobolIndex", "The share of a figure's variance that a parameter causes.")
class SobolIndexType {
  @Field(() => [String], "The parameter, or all those of a fit, which move together.")
  parameters!: string[];

  @Field(() => Float, "By itself.")
  first!: number;

  @Field(() => Float, "With all that it interacts in.")
  total!: number;
}

@ObjectType("FigureSensitivity", "What one figure's variance comes from.")
class FigureSensitivityType {
  @Field(() => FigureEnum, "The figure.")
  figure!: Figure;

  @Field(() => [SobolIndexType], "The largest total first.")
  indices!: SobolIndexType[];
}

@ObjectType("Sensitivity", "Which parameters a curve's uncertainty comes from.")
export class SensitivityType {
  @Field(() => [FigureSensitivityType], "None for a figure that doesn't vary, or for a fit alone.")
  figures!: FigureSensitivityType[];

  @Field(() => [String], "A fit's parameters. No share belongs to any one of them.")
  correlated!: string[];

  @Field(() => Int, "How many rows of runs the indices rest on.")
  rows!: number;

  @Field(() => Int, "Those among them that are left out because a run failed.")
  failedRows!: number;
}
