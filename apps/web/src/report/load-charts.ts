import "server-only";
import type { CombinedError } from "@urql/core";
import { print } from "graphql";
import { needsJob } from "#draw-jobs/needs-job.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { SensitivityFields, type Sensitivity } from "./estimates/fields.ts";
import { ScoresFields, type Scores } from "./projections/fields.ts";
import { ChartFields, type Chart, type Curve, type Report } from "./report.ts";
import { chartField, nest, type ReportSource } from "./source.ts";
import type { View } from "./view.ts";

/** A chart with the view that it answers, less the scenarios that the view hides. */
export interface ShownChart {
  view: View;
  chart: Chart & Partial<Scores> & { sensitivity?: Sensitivity | null };
  /** Differences are from it even while it is hidden. */
  baseline?: Curve;
  /** Why its estimates or its sensitivity could not be computed, such as a limit. */
  problem?: string;
  /** Whether the charts loaded with it need more draws than a request allows. */
  needsJob?: boolean;
}

const FRAGMENTS = print(ChartFields);
const SCORES = print(ScoresFields);
const SENSITIVITY = print(SensitivityFields);

function shownIn(chart: Chart, { scenarios }: View): Chart {
  const isChosen = ({ scenario }: { scenario: { position: number } }): boolean =>
    scenarios.includes(scenario.position);
  const curves = chart.curves.filter(isChosen);
  const { estimates } = chart;
  const regions = new Set(curves.map(({ scenario }) => scenario.region.id));
  const isShown = ({ region }: { region: { id: string } }): boolean => regions.has(region.id);
  return {
    ...chart,
    curves,
    estimates: estimates && { ...estimates, curves: estimates.curves.filter(isChosen) },
    observed: chart.observed.filter(isShown),
    laterObserved: chart.laterObserved?.filter(isShown),
    capacities: chart.capacities.filter(isShown),
  };
}

/** Of the first scenario shown that is uncertain. */
function sensitivityField({ scenarios }: Report, view: View): string {
  const first = scenarios.find(
    ({ position, uncertainty }) => uncertainty && view.scenarios.includes(position),
  );
  if (!first) return "";
  return `sensitivity(position: ${first.position}, onlyIfQuick: ${!view.indices}) { ...SensitivityFields }`;
}

/** The central curves are worth showing without their draws, so those errors are no failure. */
function isAboutDraws({ networkError, graphQLErrors }: CombinedError): boolean {
  const fields = new Set<unknown>(["estimates", "sensitivity", "scores", "laterScores"]);
  return !networkError && graphQLErrors.every(({ path }) => path?.some((key) => fields.has(key)));
}

/** However many charts a page has, they take one request. */
export async function loadCharts(
  source: ReportSource,
  views: [View, ...View[]],
  { sensitivityIn }: { sensitivityIn?: Report } = {},
): Promise<[ShownChart, ...ShownChart[]]> {
  const indices = sensitivityIn ? sensitivityField(sensitivityIn, views[0]) : "";
  const scores = sensitivityIn ? "...ScoresFields" : "";
  const charts = views.map(
    (view, index) =>
      `chart${index}: ${chartField(view)} { ...ChartFields ${index === 0 ? `${indices} ${scores}` : ""} }`,
  );
  const selection = nest([...source, "report(locale: $locale)"], charts.join(" "));
  const { data, error } = await tryQuery(
    `query Charts($locale: String, $later: Boolean!) { ${selection} } ${FRAGMENTS} ${indices && SENSITIVITY} ${scores && SCORES}`,
    { locale: await getLocale(), later: views[0].later },
  );
  if (error && !isAboutDraws(error)) throw error;
  let answer: unknown = data;
  for (let depth = 0; depth <= source.length; depth++) answer = Object.values(answer ?? {})[0];
  const shown = (view: View, index: number): ShownChart => {
    const chart = (answer as Record<string, Chart> | null | undefined)?.[`chart${index}`];
    if (!chart) throw new Error("The report was withdrawn or deleted while its page was drawn.");
    const baseline = chart.curves.find(({ scenario }) => scenario.position === 0);
    const problem = error?.graphQLErrors.find(({ path }) => path?.includes(`chart${index}`));
    return {
      view,
      chart: shownIn(chart, view),
      baseline,
      problem: problem?.message,
      needsJob: needsJob(error),
    };
  };
  return views.map(shown) as [ShownChart, ...ShownChart[]];
}
