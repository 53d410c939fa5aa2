import "server-only";
import { print } from "graphql";
import { query } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { ChartFields, type Chart, type Curve } from "./report.ts";
import { chartField, nest, type ReportSource } from "./source.ts";
import type { View } from "./view.ts";

/** A chart with the view that it answers, less the scenarios that the view hides. */
export interface ShownChart {
  view: View;
  chart: Chart;
  /** Differences are from it even while it is hidden. */
  baseline?: Curve;
}

const FRAGMENTS = print(ChartFields);

function shownIn(chart: Chart, { scenarios }: View): Chart {
  const curves = chart.curves.filter(({ scenario }) => scenarios.includes(scenario.position));
  const regions = new Set(curves.map(({ scenario }) => scenario.region.id));
  const isShown = ({ region }: { region: { id: string } }): boolean => regions.has(region.id);
  return {
    ...chart,
    curves,
    observed: chart.observed.filter(isShown),
    laterObserved: chart.laterObserved?.filter(isShown),
    capacities: chart.capacities.filter(isShown),
  };
}

/** However many charts a page has, they take one request. */
export async function loadCharts(
  source: ReportSource,
  views: [View, ...View[]],
): Promise<[ShownChart, ...ShownChart[]]> {
  const charts = views.map(
    (view, index) => `chart${index}: ${chartField(view)} { ...ChartFields }`,
  );
  const selection = nest([...source, "report(locale: $locale)"], charts.join(" "));
  let answer: unknown = await query(
    `query Charts($locale: String, $later: Boolean!) { ${selection} } ${FRAGMENTS}`,
    { locale: await getLocale(), later: views[0].later },
  );
  for (let depth = 0; depth <= source.length; depth++) answer = Object.values(answer ?? {})[0];
  const shown = (view: View, index: number): ShownChart => {
    const chart = (answer as Record<string, Chart> | null | undefined)?.[`chart${index}`];
    if (!chart) throw new Error("The report was withdrawn or deleted while its page was drawn.");
    const baseline = chart.curves.find(({ scenario }) => scenario.position === 0);
    return { view, chart: shownIn(chart, view), baseline };
  };
  return views.map(shown) as [ShownChart, ...ShownChart[]];
}
