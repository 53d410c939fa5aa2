import type { Limit, ObservedPoints, TimeSeries } from "@cenario/charts";
import { estimatesFor, namedBands } from "../estimates/wording.ts";
import type { ShownChart } from "../load-charts.ts";
import { projectedLines } from "../projections/lines.ts";
import type { Reading } from "../reading.ts";
import type { Chart, Observed } from "../report.ts";
import { captionsOf } from "./captions.ts";
import { changeMarks } from "./change-marks.ts";
import { messages } from "./messages.ts";
import { occupancyBandsOn } from "./occupancy-bands.ts";

/** With several regions, observations and beds take their region's name and colour. */
function ofRegion(
  { curves }: Chart,
  region: Observed["region"],
  label: string,
): { label: string; pen?: number } {
  if (curves.every(({ scenario }) => scenario.region.id === region.id)) return { label };
  const pen = curves.find(({ scenario }) => scenario.region.id === region.id)?.scenario.position;
  return { label: `${label}, ${region.name}`, pen };
}

function stepsOf({ dates, beds }: Chart["capacities"][number]): Limit["steps"] {
  return dates.flatMap((from, day) => {
    const value = beds[day];
    return value == null || value === beds[day - 1] ? [] : { from, value };
  });
}

/** What the chart, its tooltip, its table and its files all show. */
export function timeSeriesOf(shown: ShownChart, reading: Reading): TimeSeries {
  const { chart, view } = shown;
  const t = messages[reading.locale];
  const { title, subtitle, headline, finding, caveat } = captionsOf(shown, reading);
  const scenarios = chart.curves.flatMap(
    ({ scenario }) => reading.report.scenarios[scenario.position] ?? [],
  );
  const points = ({ region, dates, values }: Observed, label: string): ObservedPoints => ({
    ...ofRegion(chart, region, label),
    dates,
    values,
  });
  const lineCount = chart.curves.length + chart.projections.length;
  const lines = chart.curves.map(({ scenario, dates, values }) => ({
    label: scenario.name,
    pen: scenario.position,
    dates,
    values,
    bands: namedBands(estimatesFor(shown, scenario.position)?.band, lineCount, reading),
  }));
  return {
    description: [`${title}.`, subtitle, headline || finding, caveat].join(" ").trim(),
    scale: view.scale === "LOG" ? "log" : "linear",
    onePerson: chart.onePerson,
    lines: [...lines, ...projectedLines(shown, reading)],
    observed: [
      ...chart.observed.map((each) => points(each, t.observed)),
      ...(chart.laterObserved ?? []).map((each) => ({ ...points(each, t.later), hollow: true })),
    ],
    limits: chart.capacities.map((line) => ({
      ...ofRegion(chart, line.region, t.beds[chart.output.capacity ?? "WARD"]),
      steps: stepsOf(line),
      zones: occupancyBandsOn(chart, reading.report),
    })),
    changes: changeMarks(scenarios, reading),
  };
}
