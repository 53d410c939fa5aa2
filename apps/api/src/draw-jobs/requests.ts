// What a job draws for a scenario or a comparison: one request for each output and view.
import type { Output } from "@cenario/model";
import { canView, planView, type View } from "@cenario/model/compare";
import { HUB_LEVELS } from "@cenario/model/scores";
import { modelOf } from "../models/parse.ts";
import { chartOf, openingCharts } from "../reports/chart.ts";
import type { Report } from "../reports/report.ts";
import { viewableOutput } from "../runs/series.ts";
import { drawInputsOf, type ResolvedScenario } from "../scenarios/resolved.ts";
import { estimatesRequest, sensitivityRequest } from "../uncertainty/chart-requests.ts";
import type { DrawRequest } from "../uncertainty/request.ts";

export interface WantedView {
  outputs?: string[];
  view: View;
  per100k?: boolean;
  levels?: number[];
  densityDates?: string[];
  sensitivity?: boolean;
}

const DAILY: View = { period: "day", quantity: "level" };

function outputsIn(all: Output[], { outputs, view }: WantedView, index: number): string[] {
  const chosen = outputs
    ? outputs.map((name) => viewableOutput(all, name, view, `views[${index}].outputs`))
    : all.filter((output) => canView(output, view));
  return chosen.map(({ name }) => name);
}

/** The hubs' levels hold the usual ones, so they serve pages and downloads alike. */
const levelsFor = ({ levels = [] }: WantedView): number[] => [
  ...new Set([...HUB_LEVELS, ...levels]),
];

export function scenarioRequests(
  scenario: ResolvedScenario,
  views: WantedView[] = [{ view: DAILY }],
): DrawRequest[] {
  if (!scenario.uncertainty) return [];
  const scenarios = [drawInputsOf(scenario)];
  return views.flatMap((wanted, index) => {
    const { view, densityDates = [], sensitivity } = wanted;
    const last = planView(scenario.start, scenario.days, view).dates.slice(-1);
    return outputsIn(modelOf(scenario.model.document).outputs, wanted, index).map((output) => ({
      ...{ scenarios, view, sensitivity },
      outputs: [output],
      levels: levelsFor(wanted),
      densityDates: [...new Set([...densityDates, ...last])],
    }));
  });
}

function chartRequests(
  report: Report,
  output: string | undefined,
  wanted: WantedView,
): DrawRequest[] {
  const chart = chartOf(report, output, wanted.view, wanted.per100k);
  const uncertain = chart.curves.filter(({ scenario }) => scenario.uncertainty);
  return [
    estimatesRequest(chart, { levels: levelsFor(wanted), densityDates: wanted.densityDates }),
    ...(wanted.sensitivity ? uncertain.map((curve) => sensitivityRequest(chart, curve)) : []),
  ];
}

/** Beside the views, all that publishing and downloads draw. */
export function comparisonRequests(report: Report, views: WantedView[] = []): DrawRequest[] {
  if (!report.scenarios.some(({ uncertainty }) => uncertainty)) return [];
  return [
    ...views.flatMap((wanted, index) =>
      outputsIn(report.outputs, wanted, index).flatMap((output) =>
        chartRequests(report, output, wanted),
      ),
    ),
    ...openingCharts(report).flatMap(({ output, view }) => chartRequests(report, output, { view })),
    ...report.scenarios.flatMap((scenario) => scenarioRequests(scenario)),
  ];
}
