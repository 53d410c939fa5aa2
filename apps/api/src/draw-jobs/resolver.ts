import type { Period, Quantity } from "@cenario/model/compare";
import { inTeamOfItem } from "../access/rules.ts";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  Float,
  ID,
  InputType,
  Mutation,
  OptionalArg,
  OptionalField,
  Resolver,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { getJob, type Job } from "../jobs/load.ts";
import { JobType } from "../jobs/types.ts";
import { PeriodEnum, QuantityEnum } from "../runs/types.ts";
import { submitDraws } from "./submit.ts";

@InputType("DrawsViewInput", "What to draw, as `series` or `chart` will then be asked for it.")
class DrawsViewInput {
  @OptionalField(() => [String], "Which outputs, if not all that the quantity suits.")
  outputs?: string[];

  @OptionalField(() => DateScalar, "The first date.")
  from?: string;

  @OptionalField(() => DateScalar, "The last date.")
  to?: string;

  @OptionalField(() => PeriodEnum, "DAY unless given.")
  period?: Period;

  @OptionalField(() => QuantityEnum, "LEVEL unless given.")
  quantity?: Quantity;

  @OptionalField(() => Boolean, "For a comparison. Unless given, true when the populations differ.")
  per100k?: boolean;

  @OptionalField(() => [Float], "Quantiles beside the forecast hubs' 23.")
  levels?: number[];

  @OptionalField(() => [DateScalar], "The dates of densities, if not the last.")
  densityDates?: string[];

  @OptionalField(() => Boolean, "Adds Sobol indices.")
  sensitivity?: boolean;
}

@Resolver()
export class DrawsJobResolver {
  @Mutation(
    () => JobType,
    inTeamOfItem("EDITOR"),
    "Computes draws that are too many for a request. Once the job has succeeded, the ordinary fields answer from its result.",
    { complexity: 10 * COMPUTATION_COST },
  )
  async startDraws(
    @Arg("id", () => ID, "A scenario or a comparison.") id: string,
    @OptionalArg(
      "views",
      () => [DrawsViewInput],
      "For a scenario, if not every output by day. For a comparison, beside its own charts and downloads.",
    )
    views: DrawsViewInput[] | null,
    @Ctx() context: Context,
  ): Promise<Job> {
    return getJob(context, (await submitDraws(context, id, views)).id);
  }
}
