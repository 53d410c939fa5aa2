import { setImmediate } from "node:timers/promises";
import { addDays } from "@cenario/model/calendar";
import type { ObservedSeries } from "@cenario/model/observations";
import { squash } from "../headings/words.ts";
import type { TableRegion } from "../table.ts";
import { parsePopulation } from "../values/number-cell.ts";
import { Warnings } from "../warnings.ts";
import type { Context, Definition } from "./definitions.ts";
import { combineGroups } from "./groups.ts";
import { reportIrregularities } from "./irregularities.ts";
import type { Place } from "./places.ts";

const PLACES_BETWEEN_PAUSES = 200;

export async function buildRegions(
  definitions: Definition[],
  context: Context,
  signal?: AbortSignal,
): Promise<TableRegion[]> {
  const wanted = definitions
    .filter(({ ignore }) => !ignore)
    .sort((a, b) => sortRank(a) - sortRank(b));
  const ofWholeFile = context.grid.warnings.list();
  const regions: TableRegion[] = [];
  for (const [at, place] of context.places.entries()) {
    if (at % PLACES_BETWEEN_PAUSES === 0) await setImmediate();
    signal?.throwIfAborted();
    const own = new Warnings(context.grid.warnings);
    const series = wanted
      .map((definition) => seriesOf(definition, place, context, own))
      .filter(({ dates }) => dates.length > 0);
    const { indexes, ...identity } = place;
    if (series.length === 0) continue;
    const warnings = [...ofWholeFile, ...own.list()];
    regions.push({ ...identity, population: populationOf(indexes, context), series, warnings });
  }
  return regions.sort((a, b) => (a.code < b.code ? -1 : 1));
}

function sortRank({ measure, rank }: Definition): number {
  return measure === null ? Number.MAX_SAFE_INTEGER : rank;
}

function seriesOf(
  definition: Definition,
  place: Place,
  context: Context,
  warnings: Warnings,
): ObservedSeries {
  const { heading, name, kind, measure } = definition;
  const origin = { heading, region: place.code, warnings };
  const parts = definition.partsOf(place, warnings);
  const points = combineGroups(parts, context.layout.groups, kind, origin).filter(
    ({ value }) => !Number.isNaN(value),
  );
  reportIrregularities(points, definition, origin);
  const moves = kind === "weekly" && isDatedByWeekStart(context);
  if (moves) {
    const message = "The file dates each week by its first day. Its count is dated on its last.";
    warnings.add("dates-assumed", heading, message);
  }
  return {
    name,
    kind,
    measure,
    dates: points.map(({ date }) => (moves ? addDays(date, 6) : date)),
    values: points.map(({ value }) => value),
  };
}

function isDatedByWeekStart({ layout, dates }: Context): boolean {
  const heading = squash(layout.date?.heading ?? "");
  const namesWeek = /week|semana|settimana|woche/.test(heading);
  return (
    !dates.areWeeks && namesWeek && /start|begin|commenc|weekof|inicio|inizio|anfang/.test(heading)
  );
}

/** The last that the file gives. Where rows are split into groups it may be a group's, so none. */
function populationOf(indexes: number[], { layout }: Context): number | null {
  const { population, groups } = layout;
  if (!population || groups.length > 0) return null;
  const index = indexes.findLast((one) => parsePopulation(population.at(one)) !== null);
  return index === undefined ? null : parsePopulation(population.at(index));
}
