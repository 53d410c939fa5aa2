import type { ObservedSeries, SeriesKind } from "@cenario/model/observations";
import { describeGrid, type Grid } from "../cells/grid.ts";
import { meaningOf } from "../headings/meaning.ts";
import type { TableOptions } from "../options.ts";
import { groupBy } from "../series/columns.ts";
import { settleKind } from "../series/kinds.ts";
import { Shape } from "../series/shape.ts";
import type { Table } from "../table.ts";
import { projectionsOf } from "./from-grid.ts";
import { SUMMARIES, type Projection, type Values } from "./projection.ts";

/** Shows projections as series, one for each statistic. With no measure, no fit can take them up. */
export function projectionTable(grid: Grid, options: TableOptions): Table {
  const projections = projectionsOf(grid, options);
  const message =
    "The file holds a model's projections, not observations. Import it as projections to compare with it.";
  grid.warnings.add("projections", null, message);
  const nameOf = namer(projections);
  const regions = [...groupBy(projections, ({ location }) => location)].map(([code, all]) => ({
    code,
    name: null,
    aliases: [],
    within: [],
    population: null,
    series: all.flatMap((one) => seriesOf(one, nameOf(one), grid)),
  }));
  const warnings = grid.warnings.list();
  return {
    regions: regions
      .map((one) => ({ ...one, warnings }))
      .sort((a, b) => (a.code < b.code ? -1 : 1)),
    warnings,
    mapping: {
      ...describeGrid(grid),
      layout: "projections",
      headings: grid.columns.map(({ heading }) => heading),
      options: { ...options, columns: [] },
    },
  };
}

/** Names each by its target, and by whatever else differs within the file. */
function namer(projections: Projection[]): (projection: Projection) => string {
  const facets: ((projection: Projection) => string | null)[] = [
    ({ model }) => model,
    ({ scenario }) => scenario,
    ({ referenceDate }) => referenceDate,
    ({ qualifiers }) => qualifiers.map(({ value }) => value).join(", "),
  ];
  const differing = facets.filter((facet) => new Set(projections.map(facet)).size > 1);
  return (projection) => {
    const details = differing.map((facet) => facet(projection)).filter(Boolean);
    return projection.target + (details.length > 0 ? ` (${details.join(", ")})` : "");
  };
}

function seriesOf(projection: Projection, name: string, grid: Grid): ObservedSeries[] {
  const lists: [string, Values | null][] = [
    ...SUMMARIES.map((type): [string, Values | null] => [
      type === "central" ? name : `${name} ${type}`,
      projection[type],
    ]),
    ...projection.quantiles.map(({ level, values }): [string, Values] => [
      `${name} quantile ${level}`,
      values,
    ]),
    ...projection.samples.map(({ id, values }): [string, Values] => [
      `${name} sample ${id}`,
      values,
    ]),
  ];
  const known = lists.flatMap(([label, values]) => {
    if (!values) return [];
    const dates = projection.dates.filter((_, at) => values[at] !== null);
    return [{ name: label, dates, values: values.filter((value) => value !== null) }];
  });
  const kind = projection.kind ?? guessKind(projection.target, known[0], grid);
  return known.map((series) => ({ ...series, kind, measure: null }));
}

function guessKind(
  target: string,
  series: Pick<ObservedSeries, "dates" | "values"> | undefined,
  grid: Grid,
): SeriesKind {
  const shape = new Shape();
  shape.add(series?.dates.map((date, at) => ({ date, value: series.values[at] ?? NaN })) ?? []);
  return settleKind(
    { heading: target, meaning: meaningOf(target), shape, datedByWeek: false },
    grid.warnings,
  );
}
