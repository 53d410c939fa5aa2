import type { CalendarDate } from "@cenario/model/calendar";
import { SERIES_KINDS, type SeriesKind } from "@cenario/model/observations";
import type { Grid } from "../cells/grid.ts";
import { meaningOf } from "../headings/meaning.ts";
import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { groupBy } from "../series/columns.ts";
import { Shape } from "../series/shape.ts";
import { TableError } from "../table-error.ts";
import { isMissing } from "../values/number-cell.ts";
import { projectionColumns, type ProjectionColumns } from "./columns.ts";
import { dateReaders, figuresReader, readableRows, type DateAt, type Figure } from "./figures.ts";
import type { Projection, Summary, Values } from "./projection.ts";

type Identity = Pick<
  Projection,
  "model" | "scenario" | "location" | "target" | "referenceDate" | "qualifiers"
>;
type Statistics = Pick<Projection, Summary | "quantiles" | "samples">;

interface Reader {
  grid: Grid;
  dateAt: DateAt;
  figuresAt: (index: number) => Figure[];
  /** Lists have a place for every date, so a sparse file takes more memory than its size shows. */
  valuesHeld: number;
}

export function projectionsOf(grid: Grid, options: TableOptions): Projection[] {
  const columns = projectionColumns(grid);
  const indexes = readableRows(grid, columns);
  if (indexes.length === 0) {
    throw new TableError("no-series", "No row is a dated quantile, sample, mean or median.");
  }
  const { dateAt, referenceAt } = dateReaders(grid, columns, indexes, options);
  const reader = { grid, dateAt, figuresAt: figuresReader(grid, columns, options), valuesHeld: 0 };
  const identityAt = identityReader(grid, columns, referenceAt, options);
  const rowSets = groupBy(indexes, (index) => JSON.stringify(identityAt(index)));
  checkLimit("series", rowSets.size);
  return [...rowSets.values()].map((rows) => {
    const identity = identityAt(rows[0] ?? 0);
    const dates = [...new Set(rows.map(dateAt))].sort();
    const stated = SERIES_KINDS.find((kind) => kind === columns.kind?.textAt(rows[0] ?? 0));
    const kind = stated ?? kindOfTarget(identity.target, dates);
    const measure = kind === "index" ? null : meaningOf(identity.target).measure;
    const projection = { ...identity, kind, measure, dates, ...statisticsOf(rows, dates, reader) };
    reportCrossing(projection, rows, reader);
    return projection;
  });
}

function identityReader(
  grid: Grid,
  { model, scenario, location, target, referenceDate, qualifiers }: ProjectionColumns,
  referenceAt: DateAt | null,
  options: TableOptions,
): (index: number) => Identity {
  // A hub names each file for its round and its model.
  const fileModel = grid.fileName.replace(/^.*?\d{4}-\d{2}-\d{2}-|(\.(csv|tsv|xlsx|gz))+$/gi, "");
  const targetAt = target?.converted((cell) =>
    String(cell).replace(/^-?\d+ (wk|day) ahead /, "$1 "),
  );
  return (index) => ({
    model: model?.textAt(index) || fileModel,
    scenario: scenario?.textAt(index) || null,
    location: location?.textAt(index) || (options.region ?? "unnamed"),
    target: targetAt?.(index) || "value",
    referenceDate:
      referenceAt && !isMissing(referenceDate?.at(index) ?? "") ? referenceAt(index) : null,
    qualifiers: qualifiers
      .map((column) => ({ name: column.heading, value: column.textAt(index) }))
      .filter(({ value }) => value !== ""),
  });
}

function kindOfTarget(target: string, dates: CalendarDate[]): SeriesKind | null {
  const { kind } = meaningOf(target);
  if (kind === "total") return null;
  if (kind !== "new") return kind;
  const shape = new Shape();
  shape.add(dates.map((date) => ({ date, value: 0 })));
  if (shape.steps === 0) return null;
  return shape.isWeekly ? "weekly" : "daily";
}

function statisticsOf(rows: number[], dates: CalendarDate[], reader: Reader): Statistics {
  const { grid, dateAt, figuresAt } = reader;
  const positions = new Map(dates.map((date, at) => [date, at]));
  const lists = new Map<string, Omit<Figure, "value"> & { values: Values; rows: number[] }>();
  for (const index of rows) {
    const at = positions.get(dateAt(index)) ?? 0;
    const row = grid.rowNumbers[index] ?? 0;
    for (const { type, id, value } of figuresAt(index)) {
      let list = lists.get(`${type} ${id}`);
      if (!list) {
        checkLimit("cells", (reader.valuesHeld += dates.length), row);
        list = { type, id, values: dates.map(() => null), rows: [] };
        lists.set(`${type} ${id}`, list);
      }
      const earlier = list.rows[at];
      if (earlier !== undefined && list.values[at] !== value) {
        const cause = `It gives ${value} for the figure that row ${earlier} gives as ${list.values[at]}.`;
        throw new TableError("repeated-rows", cause, { row });
      }
      if (earlier !== undefined) {
        const message = "Rows repeat the same figure, which was counted once.";
        grid.warnings.add("duplicate-rows", null, message, { rows: [earlier, row] });
      }
      list.values[at] = value;
      list.rows[at] = row;
    }
  }
  const summary = (type: Summary): Values | null => lists.get(`${type} `)?.values ?? null;
  const ofType = groupBy(lists.values(), ({ type }) => type);
  return {
    central: summary("central"),
    mean: summary("mean"),
    median: summary("median"),
    sd: summary("sd"),
    quantiles: (ofType.get("quantile") ?? [])
      .map(({ id, values }) => ({ level: Number(id), values }))
      .sort((a, b) => a.level - b.level),
    samples: (ofType.get("sample") ?? []).map(({ id, values }) => ({ id, values })),
  };
}

function reportCrossing(
  { dates, quantiles, location }: Projection,
  rows: number[],
  { grid, dateAt }: Reader,
): void {
  const rowsOn = groupBy(rows, dateAt);
  dates.forEach((date, at) => {
    const known = quantiles.flatMap(({ values }) => values[at] ?? []);
    if (known.every((value, rank) => value >= (known[rank - 1] ?? value))) return;
    const message = "A quantile is below one of a lower level, and was kept as published.";
    const instance = {
      rows: [grid.rowNumbers[rowsOn.get(date)?.[0] ?? 0] ?? 0],
      detail: `${location}, ${date}`,
    };
    grid.warnings.add("crossing-quantiles", null, message, instance);
  });
}
