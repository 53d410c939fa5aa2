import { InputError, type Output } from "@cenario/model";
import { bedsOn, canView, viewObserved, type Points, type View } from "@cenario/model/compare";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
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
  per100k: boolean;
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

export function isPer100kByDefault({ scenarios }: Report, { kind }: Output): boolean {
  const populations = new Set(scenarios.map(({ population }) => population));
  return kind !== "index" && populations.size > 1 && !populations.has(null);
}

function isPer100k(report: Report, output: Output, asked?: boolean | null): boolean {
  const unknown = report.scenarios.find(({ population }) => population === null);
  if (asked && unknown)
    throw new InputError("per100k", `${quoted(unknown.name)} has no population.`);
  return output.kind !== "index" && (asked ?? isPer100kByDefault(report, output));
}

/** Without a name, the author's first chart, or else the first output that the view suits. */
export function chartOf(
  report: Report,
  name: string | null | undefined,
  view: View,
  scaled?: boolean | null,
): Chart {
  const chosen = report.charts.flatMap(({ output }) =>
    report.outputs.filter((each) => each.name === output),
  );
  const candidates = [...chosen, ...report.outputs];
  const fallback = candidates.find((each) => canView(each, view)) ?? candidates[0];
  const output = viewableOutput(report.outputs, name ?? fallback?.name ?? "", view, "output");
  const per100k = isPer100k(report, output, scaled);
  return { report, view, output, per100k, curves: curvesOf(report, output, view, per100k) };
}

/** The charts that a page opens with. One that has chosen none shows its first output by day. */
export function openingCharts({
  charts,
}: Report): { output?: string; view: Required<Pick<View, "period" | "quantity">> }[] {
  if (charts.length === 0) return [{ view: { period: "day", quantity: "level" } }];
  return charts.map(({ output, period, quantity }) => ({ output, view: { period, quantity } }));
}

export function onePersonOn({ output, curves }: Chart): number | null {
  if (output.kind === "index" || curves.length === 0) return null;
  return Math.min(...curves.map(({ scale }) => scale));
}

function oneEach<T>(entries: T[], keyOf: (entry: T) => string): T[] {
  return [...new Map(entries.map((entry) => [keyOf(entry), entry])).values()];
}

const identify = ({ dataset, name }: Observed): string => `${dataset.id} ${name}`;

function observedIn(
  excerpts: Excerpt[],
  { scenario: { region }, output, scale }: Curve,
  view: View,
): Observed[] {
  const found = excerpts.flatMap((dataset) => {
    const series = observedAs(output, dataset.series);
    if (!series) return [];
    const { dates, values } = viewObserved(series, view);
    return [{ ...series, region, dataset, dates, values: values.map((value) => scale * value) }];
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
  const lines = curves.map(({ scenario, output, scale }) => ({
    region: scenario.region,
    dates,
    beds: bedsOn(bedsFor(scenario, output), dates).map((beds) => beds && scale * beds),
    scale,
  }));
  return oneEach(lines, ({ region, scale }) => `${scale} ${region.id}`).filter(({ beds }) =>
    beds.some((count) => count !== null),
  );
}
