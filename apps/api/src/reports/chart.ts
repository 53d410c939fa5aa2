import type { Output } from "@cenario/model";
import { bedsOn, canView, viewObserved, type Points, type View } from "@cenario/model/compare";
import type { Context } from "../context.ts";
import { viewableOutput } from "../runs/series.ts";
import { bedsFor, curvesOf, type Curve } from "./curves.ts";
import { datasetsOf, excerptsFor, observedAs, rangeOf } from "./excerpts.ts";
import type { Report, ReportScenario } from "./report.ts";
import type { Excerpt } from "./snapshot.ts";

type Region = ReportScenario["region"];

export interface Chart {
  report: Report;
  view: View;
  output: Output;
  curves: Curve[];
}

export interface Observed extends Points {
  region: Region;
  dataset: Excerpt;
  name: string;
  description?: string;
}

export interface CapacityLine {
  region: Region;
  dates: string[];
  beds: (number | null)[];
}

/** Without a name, the author's first chart, or else the first output that the view suits. */
export function chartOf(report: Report, name: string | null | undefined, view: View): Chart {
  const chosen = report.charts.flatMap(({ output }) =>
    report.outputs.filter((each) => each.name === output),
  );
  const candidates = [...chosen, ...report.outputs];
  const fallback = candidates.find((each) => canView(each, view)) ?? candidates[0];
  const output = viewableOutput(report.outputs, name ?? fallback?.name ?? "", view, "output");
  return { report, view, output, curves: curvesOf(report, output, view) };
}

function oneEach<T>(entries: T[], keyOf: (entry: T) => string): T[] {
  return [...new Map(entries.map((entry) => [keyOf(entry), entry])).values()];
}

const identify = ({ dataset, name }: Observed): string => `${dataset.id} ${name}`;

function observedIn(
  excerpts: Excerpt[],
  { scenario: { region }, output }: Curve,
  view: View,
): Observed[] {
  const found = excerpts.flatMap((dataset) => {
    const series = observedAs(output, dataset.series);
    return series ? [{ ...series, region, dataset, ...viewObserved(series, view) }] : [];
  });
  return found.slice(0, 1);
}

export function observedOf({ curves, view }: Chart): Observed[] {
  const observed = curves.flatMap((curve) => observedIn(curve.scenario.observations, curve, view));
  return oneEach(observed, identify).filter(({ dates }) => dates.length > 0);
}

/** What the region's datasets hold today for dates after the last that the page froze. */
export async function laterObservedOf(
  context: Context,
  { report, curves, view }: Chart,
): Promise<Observed[]> {
  const { publisherId } = report;
  if (!publisherId) return [];
  const later = await Promise.all(
    curves.map(async (curve) => {
      const { region, observations } = curve.scenario;
      const [frozen] = observedIn(observations, curve, {});
      const datasets = await datasetsOf(context, publisherId, region.id);
      const isFrozen = ({ id }: { id: string }): number => Number(id === frozen?.dataset.id);
      datasets.sort((a, b) => isFrozen(b) - isFrozen(a));
      const today = await excerptsFor(context, datasets, [curve.output], rangeOf(report.scenarios));
      return observedIn(today, curve, view).map((observed) =>
        after(observed, frozen?.dates.at(-1) ?? ""),
      );
    }),
  );
  return oneEach(later.flat(), identify).filter(({ dates }) => dates.length > 0);
}

function after(observed: Observed, lastKnown: string): Observed {
  const known = observed.dates.filter((date) => date <= lastKnown).length;
  return { ...observed, dates: observed.dates.slice(known), values: observed.values.slice(known) };
}

export function capacitiesOf({ curves, view }: Chart): CapacityLine[] {
  if (view.quantity === "new") return [];
  const dates = [...new Set(curves.flatMap((curve) => curve.dates))].sort();
  const lines = curves.map(({ scenario, output }) => ({
    region: scenario.region,
    dates,
    beds: bedsOn(bedsFor(scenario, output), dates),
  }));
  return oneEach(lines, ({ region }) => region.id).filter(({ beds }) =>
    beds.some((count) => count !== null),
  );
}
