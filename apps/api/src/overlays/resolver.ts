import type { ComplexityEstimator } from "graphql-query-complexity";
import type { Comparison } from "../comparisons/kind.ts";
import { ComparisonType } from "../comparisons/types.ts";
import type { Context } from "../context.ts";
import { Ctx, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { getItem } from "../items/load.ts";
import { projectionKind, type Projection } from "../projections/kind.ts";
import { ProjectionType } from "../projections/types.ts";
import { ChartType } from "../reports/chart-types.ts";
import { laterObservedOf, observedOf, type Chart } from "../reports/chart.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import {
  projectedCurvesOf,
  projectionsOf,
  undrawnProjectionsOf,
  type ProjectedCurve,
  type ReportProjection,
  type UndrawnProjection,
} from "./overlay.ts";
import { scoresOf, type ChartScore } from "./scores.ts";
import {
  ChartScoreType,
  ProjectedCurveType,
  ReportProjectionType,
  UndrawnProjectionType,
} from "./types.ts";

const complexity: ComplexityEstimator = ({ childComplexity }) => COMPUTATION_COST + childComplexity;

@Resolver(() => ComparisonType)
class ComparisonOverlayResolver {
  @Resolved(() => [ProjectionType], "The imported projections that are laid over its charts.")
  projections(
    @Root() { projectionIds }: Comparison,
    @Ctx() context: Context,
  ): Promise<Projection[]> {
    return Promise.all(projectionIds.map((id) => getItem(context, projectionKind, id)));
  }
}

@Resolver(() => ReportType)
class ReportOverlayResolver {
  @Resolved(() => [ReportProjectionType], "The imported projections that are laid over its charts.")
  projections(@Root() report: Report): ReportProjection[] {
    return projectionsOf(report);
  }
}

@Resolver(() => ChartType)
class ChartOverlayResolver {
  @Resolved(
    () => [ProjectedCurveType],
    "The projections' targets that count what the output counts, in the way that the view does.",
  )
  projections(@Root() chart: Chart, @Ctx() { budget }: Context): ProjectedCurve[] {
    const curves = projectedCurvesOf(chart);
    budget.spend(
      "valuesPerRequest",
      curves.reduce((sum, { dates, quantiles }) => sum + dates.length * (1 + quantiles.length), 0),
    );
    return curves;
  }

  @Resolved(() => [UndrawnProjectionType], "The report's other projections, each with the reason.")
  undrawnProjections(@Root() chart: Chart): UndrawnProjection[] {
    return undrawnProjectionsOf(chart);
  }

  @Resolved(
    () => [ChartScoreType],
    "Against `observed`, for each curve with draws and each projection that has an observed date. Null, with an error, if the draws can't be made.",
    { nullable: true, complexity },
  )
  scores(@Root() chart: Chart, @Ctx() context: Context): Promise<ChartScore[]> {
    return scoresOf(context, chart, observedOf);
  }

  @Resolved(() => [ChartScoreType], "The same against `laterObserved`.", {
    nullable: true,
    complexity,
  })
  laterScores(@Root() chart: Chart, @Ctx() context: Context): Promise<ChartScore[]> {
    return scoresOf(context, chart, (one) => laterObservedOf(context, one));
  }
}

export const overlayResolvers = [
  ComparisonOverlayResolver,
  ReportOverlayResolver,
  ChartOverlayResolver,
];
