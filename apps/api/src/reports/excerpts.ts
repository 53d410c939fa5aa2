import type { Output } from "@cenario/model";
import { addDays } from "@cenario/model/calendar";
import { viewObserved } from "@cenario/model/compare";
import { seriesFor, type ObservedSeries } from "@cenario/model/observations";
import { canBuildOn } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import { datasetKind, type Dataset } from "../datasets/kind.ts";
import { getDatasetVersion, loadSeries } from "../datasets/versions.ts";
import { dependantsOf, withContent } from "../items/load.ts";
import type { Excerpt } from "./snapshot.ts";

export interface DateRange {
  from: string;
  to: string;
}

/** From the earliest start to the latest horizon. */
export function rangeOf(scenarios: { start: string; days: number }[]): DateRange {
  const starts = scenarios.map(({ start }) => start).sort();
  const ends = scenarios.map(({ start, days }) => addDays(start, days)).sort();
  return { from: starts[0] ?? "", to: ends.at(-1) ?? "" };
}

/** The region's datasets that a team draws on: its own before built-in ones, the newest first. */
export async function datasetsOf(
  context: Context,
  teamId: string,
  regionId: string,
): Promise<Dataset[]> {
  const isOwn = (item: { teamId: string }): number => Number(item.teamId === teamId);
  const rows = (await dependantsOf(context, regionId, "DATASET"))
    .filter((row) => !row.archived && canBuildOn(teamId, row))
    .sort((a, b) => isOwn(b) - isOwn(a) || b.position - a.position);
  return Promise.all(rows.map((row) => withContent(context, datasetKind, row)));
}

export function observedAs(
  { measure, kind }: Output,
  series: ObservedSeries[],
): ObservedSeries | null {
  return measure && kind !== "index" ? seriesFor(series, { measure, kind }) : null;
}

/** For each output, its observations within `range` from the first dataset that has any. */
export async function excerptsFor(
  context: Context,
  datasets: Dataset[],
  outputs: Output[],
  range: DateRange,
): Promise<Excerpt[]> {
  const loaded = await Promise.all(
    datasets.map(async (dataset) => {
      const version = await getDatasetVersion(context, dataset.id, dataset.version);
      return { dataset, version, all: await loadSeries(context, version) };
    }),
  );
  const covered = new Set<string>();
  return loaded.flatMap(
    ({ dataset: { id, name }, version: { number, source, credit, licence }, all }) => {
      const series = outputs.flatMap((output) => {
        const meaning = `${output.measure} ${output.kind}`;
        const whole = covered.has(meaning) ? null : observedAs(output, all);
        const part = whole && { ...whole, ...viewObserved(whole, range) };
        if (!part?.dates.length) return [];
        covered.add(meaning);
        return [part];
      });
      return series.length > 0
        ? [{ id, name, version: number, source, credit, licence, series }]
        : [];
    },
  );
}
