import type { Context } from "../context.ts";
import { Args, Ctx, Float, OptionalArg, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { ModelDefinitionType } from "../models/definition-types.ts";
import { definitionOf } from "../models/definition.ts";
import type { TracedValue } from "../parameter-sets/trace.ts";
import { TracedValueType } from "../parameter-sets/types.ts";
import { parseView } from "../runs/series.ts";
import { ViewArgs } from "../runs/types.ts";
import { tracedValuesOf } from "../scenarios/resolved.ts";
import { differingAssumptions, type DifferingAssumption } from "./assumptions.ts";
import { CapacityLineType, ChartType, ObservedType } from "./chart-types.ts";
import {
  capacitiesOf,
  chartOf,
  laterObservedOf,
  observedOf,
  onePersonOn,
  type CapacityLine,
  type Chart,
  type Observed,
} from "./chart.ts";
import type { Report, ReportScenario } from "./report.ts";
import { ReportScenarioType } from "./scenario-types.ts";
import { DifferingAssumptionType, ReportType, ReportWarningType } from "./types.ts";
import { warningsOf, type ReportWarning } from "./warnings.ts";

@Resolver(() => ReportType)
export class ReportResolver {
  @Resolved(
    () => ChartType,
    "One output across the scenarios, with its summary, observations and beds.",
  )
  chart(
    @Root() report: Report,
    @OptionalArg("output", () => String, "The output's name, if not the page's first.")
    output: string | null,
    @Args(() => ViewArgs) view: ViewArgs,
    @OptionalArg("per100k", () => Boolean, "Unless given, true when the populations differ.")
    per100k: boolean | null,
    @Ctx() { budget }: Context,
  ): Chart {
    budget.spend(
      "valuesPerRequest",
      report.scenarios.reduce((total, { days }) => total + days, 0),
    );
    return chartOf(report, output, parseView(view), per100k);
  }

  @Resolved(() => [DifferingAssumptionType], "The assumptions in which the scenarios differ.")
  differingAssumptions(@Root() report: Report): DifferingAssumption[] {
    return differingAssumptions(report);
  }

  @Resolved(() => [ReportWarningType], "What a reader must know before trusting it.")
  warnings(@Root() report: Report): ReportWarning[] {
    return warningsOf(report);
  }
}

@Resolver(() => ReportScenarioType)
export class ReportScenarioResolver {
  @Resolved(() => ModelDefinitionType, "What its model's document says.")
  definition(@Root() { definition }: ReportScenario): ModelDefinitionType {
    return definitionOf(definition);
  }

  @Resolved(
    () => [TracedValueType],
    "Every parameter's value before any dated change, and where it comes from.",
  )
  resolvedValues(@Root() scenario: ReportScenario): TracedValue[] {
    return tracedValuesOf(scenario, scenario.definition);
  }
}

@Resolver(() => ChartType)
export class ChartResolver {
  @Resolved(
    () => Float,
    "What one person amounts to on it, in its largest population. Null for an index.",
    { nullable: true },
  )
  onePerson(@Root() chart: Chart): number | null {
    return onePersonOn(chart);
  }

  @Resolved(() => [ObservedType], "What was observed of the output, for each region that has it.")
  observed(@Root() chart: Chart): Observed[] {
    return observedOf(chart);
  }

  @Resolved(
    () => [ObservedType],
    "For a published page, what has been observed since, from the datasets that you can see.",
  )
  laterObserved(@Root() chart: Chart, @Ctx() context: Context): Promise<Observed[]> {
    return laterObservedOf(context, chart);
  }

  @Resolved(
    () => [CapacityLineType],
    "The beds that the output loads, for each region that knows them.",
  )
  capacities(@Root() chart: Chart): CapacityLine[] {
    return capacitiesOf(chart);
  }
}
