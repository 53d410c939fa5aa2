import type { Output } from "@cenario/model";
import {
  compareSummaries,
  counterpartOf,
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
  /** What counts of people are multiplied by. */
  scale: number;
  summary: Summary | null;
  difference: SummaryDifference | null;
  overflow: Overflow | null;
}

export function bedsFor({ region }: ReportScenario, { capacity }: Output): Beds {
  return capacity ? { ward: region.wardBeds, icu: region.icuBeds }[capacity] : [];
}

export function curvesOf(
  { scenarios }: Report,
  wanted: Output,
  view: View,
  per100k: boolean,
): Curve[] {
  const curves = scenarios.flatMap((scenario) => {
    const output = counterpartOf(scenario.definition, wanted);
    const scale = per100k && scenario.population ? 100_000 / scenario.population : 1;
    return output ? [curveOf(scenario, output, view, scale)] : [];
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

function curveOf(
  scenario: ReportScenario,
  output: Output,
  view: View,
  scale: number,
): Omit<Curve, "difference"> {
  const { start, days, series } = scenario;
  const daily = series.find((each) => each.output === output.name)?.values ?? [];
  const plan = planView(start, days, view);
  const values = viewSeries(plan, daily).map((value) => scale * value);
  // Beds run out on a day, whatever period the chart shows.
  const everyDay = planView(start, days, { from: view.from, to: view.to });
  return {
    scenario,
    output,
    dates: plan.dates,
    values,
    scale,
    summary: summarise(plan.dates, values),
    overflow: overflowOf(everyDay.dates, viewSeries(everyDay, daily), bedsFor(scenario, output)),
  };
}
