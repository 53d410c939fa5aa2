import { describeGrid, readGrid, type Grid } from "./cells/grid.ts";
import { checkOptions, type ReadOptions, type TableOptions } from "./options.ts";
import { holdsProjections } from "./projections/columns.ts";
import { projectionTable } from "./projections/as-table.ts";
import { defineSeries, type Context, type Definition } from "./series/definitions.ts";
import { findLayout } from "./series/layout.ts";
import { findPlaces } from "./series/places.ts";
import { readingsOf } from "./series/readings.ts";
import { hasRegionsAcross, stacked } from "./series/regions-across.ts";
import { buildRegions } from "./series/regions.ts";
import { refuseRepeats } from "./series/repeats.ts";
import { selectRows } from "./series/rows.ts";
import type { Source } from "./source.ts";
import { quote, TableError } from "./table-error.ts";
import type { Mapping, Table } from "./table.ts";

/** Reads a file as its publisher ships it. A refusal is a `TableError`. */
export async function readTable(source: Source, readOptions: ReadOptions = {}): Promise<Table> {
  const { onProgress, signal, ...settings } = readOptions;
  const options = checkOptions(settings);
  const file = await readGrid(source, { ...options, onProgress, signal });
  return holdsProjections(file) ? projectionTable(file, options) : tableOf(file, options, signal);
}

export async function tableOf(
  file: Grid,
  options: TableOptions,
  signal?: AbortSignal,
): Promise<Table> {
  const found = { grid: file, layout: findLayout(file, options) };
  const regionsAcross = hasRegionsAcross(file, found.layout, options);
  const { grid, layout } = regionsAcross ? stacked(file, found.layout) : found;
  const places = findPlaces(grid, layout, selectRows(grid, layout), options);
  const context = { grid, layout, places, options, ...readingsOf(grid, layout, places, options) };
  if (options.duplicates !== "sum") refuseRepeats(grid, layout, places, context.dates);
  const definitions = defineSeries(context);
  checkCorrections(definitions, file, options);
  const regions = await buildRegions(definitions, context, signal);
  if (regions.length === 0) {
    const cause = "No row has both a date and a figure to read.";
    throw new TableError("no-series", cause, { row: grid.headerRow });
  }
  // The mapping speaks of the file's own columns, not of stacked ones.
  const mapping = mappingOf(definitions, {
    ...context,
    ...found,
    options: { ...options, regionsAcross },
  });
  return { regions, warnings: grid.warnings.list(), mapping };
}

function checkCorrections(definitions: Definition[], grid: Grid, options: TableOptions): void {
  const known = new Set([...definitions, ...grid.columns].map(({ heading }) => heading));
  const stray = options.columns?.find(({ heading }) => !known.has(heading));
  if (stray) {
    const series = definitions.slice(0, 40).map(({ heading }) => quote(heading));
    const cause = `"columns" names ${quote(stray.heading)}, but the series are ${series.join(", ")}.`;
    throw new TableError("bad-option", cause, { option: "columns" });
  }
  const names = new Set<string>();
  for (const { name, heading, kind } of definitions.filter(({ ignore }) => !ignore)) {
    if (names.has(`${kind} ${name}`)) {
      const cause = `Another ${kind} series is named ${quote(name)} too.`;
      throw new TableError("bad-option", cause, { column: heading, option: "columns" });
    }
    names.add(`${kind} ${name}`);
  }
}

function mappingOf(definitions: Definition[], context: Context): Mapping {
  const { grid, layout, options, dates, decimalMark } = context;
  const headingsOf = (columns: Grid["columns"]): string[] => columns.map(({ heading }) => heading);
  const settled: TableOptions = {
    ...options,
    ...dates.settled,
    decimalMark,
    encoding: grid.encoding,
    sheet: grid.sheet,
    dateColumn: layout.date?.heading,
    regionColumns: headingsOf(layout.regions),
    groupColumns: headingsOf(layout.groups),
  };
  const columns = [
    ...definitions.map(({ heading, name, kind, measure, ignore }) => ({
      heading,
      name,
      kind,
      measure,
      ignore,
    })),
    ...layout.ignored
      .filter((column) => column !== layout.population)
      .map(({ heading }) => ({ heading, ignore: true })),
  ];
  const defined = Object.entries(settled).filter(([, value]) => value !== undefined);
  return {
    ...describeGrid(grid),
    layout: layout.date ? "long" : "wide",
    headings: headingsOf(grid.columns.filter((one) => layout.date || !layout.values.includes(one))),
    options: { ...Object.fromEntries(defined), columns },
  };
}
