import type { Sensitivity } from "@cenario/model/uncertainty";
import type { ComplexityEstimator } from "graphql-query-complexity";
import { z } from "zod";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  Float,
  Int,
  OptionalArg,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { ChartType } from "../reports/chart-types.ts";
import type { Chart } from "../reports/chart.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import * as valid from "../validation.ts";
import { canRedraw, comparisonOf, sensitivityOf } from "./chart-draws.ts";
import { ChartEstimatesType, ChartSensitivityType } from "./chart-types.ts";
import { estimatesOf, type ChartEstimates } from "./estimates.ts";
import { quantileLevel } from "./levels.ts";

const choices = z.object({
  levels: z.array(quantileLevel).optional(),
  densityDates: z.array(valid.calendarDate).optional(),
});

const complexity: ComplexityEstimator = ({ childComplexity }) => COMPUTATION_COST + childComplexity;

const WITHHELD = "it wasn't frozen and the report's `canRedraw` is false";

@Resolver(() => ChartType)
export class ChartDrawsResolver {
  @Resolved(
    () => ChartEstimatesType,
    `Its bands, paired differences, capacity risk and finding. Null when ${WITHHELD}.`,
    { nullable: true, complexity },
  )
  async estimates(
    @Root() chart: Chart,
    @OptionalArg("levels", () => [Float], "The quantiles, if not 0.025, 0.25, 0.5, 0.75 and 0.975.")
    levels: number[] | null,
    @OptionalArg(
      "densityDates",
      () => [DateScalar],
      "Of the chart's dates, if not each curve's last.",
    )
    densityDates: string[] | null,
    @Ctx() context: Context,
  ): Promise<ChartEstimates | null> {
    const chosen = valid.parseInput(choices, { levels, densityDates });
    const drawn = await comparisonOf(context, chart, chosen);
    return drawn && estimatesOf(chart, drawn);
  }

  @Resolved(
    () => ChartSensitivityType,
    `Sobol indices of one curve. Null when it has no uncertainty, or ${WITHHELD}.`,
    { nullable: true, complexity },
  )
  async sensitivity(
    @Root() chart: Chart,
    @OptionalArg("position", () => Int, "Of the scenario, if not the first that is uncertain.")
    position: number | null,
    @Arg("onlyIfQuick", () => Boolean, "Gives null rather than compute for several seconds.", false)
    onlyIfQuick: boolean,
    @Ctx() context: Context,
  ): Promise<(Sensitivity & { position: number }) | null> {
    const found = await sensitivityOf(context, chart, { position, onlyIfQuick });
    return found ? { ...found.indices, position: found.position } : null;
  }
}

@Resolver(() => ReportType)
export class ReportDrawsResolver {
  @Resolved(
    () => Boolean,
    "Whether views that weren't frozen can have estimates. False once the engine's version has changed.",
  )
  canRedraw(@Root() report: Report): boolean {
    return canRedraw(report);
  }
}
