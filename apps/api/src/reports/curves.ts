import type { Output } from "@cenario/model";
import {
  compareSummaries,
  overflowOf,
  planView,
  summarise,
  viewSeries,
  type Beds,
  type Overflow,
  type Summary,
  type SummaryDifference,
  type View,
} from "@cenario/model/compare";
import type { Report, ReportScenario } from "./report.ts";

export interface Curve {
  scenario: ReportScenario;
  output: Output;
  dates: string[];
  values: number[];
  summary: Summary | null;
  difference: SummaryDifference | null;
  overflow: Overflow | null;
}

/**
 * A model's own output for a chart. Models name things differently, and may use one name for
 * different things, so both must count the same thing in the same way.
 */
export function counterpart({ definition }: ReportScenario, wanted: Output): Output | undefined {
  const alike = definition.outputs.filter(
    ({ kind, measure }) => kind === wanted.kind && measure === wanted.measure,
  );
  return alike.find(({ name }) => name === wanted.name) ?? (wanted.measure ? alike[0] : undefined);
}

export function bedsFor({ region }: ReportScenario, { capacity }: Output): Beds {
  return capacity ? { ward: region.wardBeds, icu: region.icuBeds }[capacity] : [];
}

export function curvesOf({ scenarios }: Report, wanted: Output, view: View): Curve[] {
  const curves = scenarios.flatMap((scenario) => {
    const output = counterpart(scenario, wanted);
    return output ? [curveOf(scenario, output, view)] : [];
  });
  const baseline = curves.find(({ scenario }) => scenario.position === 0)?.summary;
  return curves.map((curve) => ({
    ...curve,
    difference:
      baseline && curve.summary && curve.scenario.position > 0
        ? compareSummaries(curve.summary, baseline)
        : null,
  }));
}

function curveOf(scenario: ReportScenario, output: Output, view: View): Omit<Curve, "difference"> {
  const { start, days, series } = scenario;
  const daily = series.find((each) => each.output === output.name)?.values ?? [];
  const plan = planView(start, days, view);
  const values = viewSeries(plan, daily);
  // Beds run out on a day, whatever period the chart shows.
  const everyDay = planView(start, days, { from: view.from, to: view.to });
  return {
    scenario,
    output,
    dates: plan.dates,
    values,
    summary: summarise(plan.dates, values),
    overflow: overflowOf(everyDay.dates, viewSeries(everyDay, daily), bedsFor(scenario, output)),
  };
}
