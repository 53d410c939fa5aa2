import type { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { areaRank, isCodeHeading } from "../headings/roles.ts";
import { isTotalLabel } from "../headings/words.ts";
import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { TableError } from "../table-error.ts";
import type { TableRegion } from "../table.ts";
import { combinationsOf, groupBy, mostCellsAre } from "./columns.ts";

/** A region and its rows. A state and its cities are each a place, and none is added to another. */
export interface Place extends Pick<TableRegion, "code" | "name" | "aliases" | "within"> {
  indexes: number[];
}

const UNNAMED = "unnamed";

export function findPlaces(
  grid: Grid,
  columns: Column[],
  indexes: number[],
  options: TableOptions,
): Place[] {
  if (columns.length === 0) {
    if (options.region === undefined) {
      const message = `No column names a region, so it is called "${UNNAMED}". Set "region" to name it.`;
      grid.warnings.add("region-assumed", null, message);
    }
    return [{ code: options.region ?? UNNAMED, name: null, aliases: [], within: [], indexes }];
  }
  const rowSets = [...groupBy(indexes, combinationsOf(columns)).values()];
  checkLimit("series", rowSets.length);
  const levels = columns.map((column) => levelOf(column, rowSets));
  const places = rowSets.map(
    (rows) => describe(rows, levels) ?? unnamed(rows, grid, columns, options),
  );
  return withUniqueCodes(mergeRespellings(places));
}

interface Level {
  column: Column;
  isCode: boolean;
  /** Whether it tells any two places apart. */
  varies: boolean;
}

function levelOf(column: Column, rowSets: number[][]): Level {
  const cells = new Set(rowSets.map(([first = 0]) => column.textAt(first).toLowerCase()));
  const isCode =
    isCodeHeading(column.heading) || mostCellsAre(column, (cell) => /^\d+$/.test(`${cell}`));
  return { column, isCode, varies: cells.size > 1 };
}

function describe(indexes: number[], levels: Level[]): Place | null {
  const textOf = ({ column }: Level): string => column.textAt(indexes[0] ?? 0);
  const given = levels.filter((level) => textOf(level) !== "");
  const areas = given.filter((level) => !isTotalLabel(textOf(level)));
  const names = areas.filter(({ isCode }) => !isCode);
  const varying = areas.filter(({ varies }) => varies);
  // Beside its states, a country's own rows go by the file's word for them, such as TOTAL.
  const total = varying.length === 0 ? given.find(({ varies }) => varies) : undefined;
  const own =
    total ??
    names.findLast(({ varies }) => varies) ??
    (varying.some((code) => isSmaller(code, names.at(-1))) ? varying.at(-1) : names.at(-1)) ??
    areas.at(-1) ??
    given[0];
  if (!own) return null;
  const name = total ? names.at(-1) : own.isCode ? undefined : own;
  const codes = areas.filter((level) => level.isCode && level !== own && !isSmaller(own, level));
  return {
    code: textOf(own),
    name: name ? textOf(name) : null,
    aliases: [...new Set(codes.map(textOf))],
    within: names.filter((level) => level !== own && level !== name).map(textOf),
    indexes,
  };
}

const ANY_AREA = areaRank("location");

function isSmaller(level: Level, other: Level | undefined): boolean {
  if (!other) return true;
  const [rank, otherRank] = [level, other].map(({ column }) => areaRank(column.heading) ?? 0);
  // "location" may be an area of any size, which the "iso_code" beside it identifies.
  return (rank !== ANY_AREA || level.isCode) && (rank ?? 0) > (otherRank ?? 0);
}

function unnamed(indexes: number[], grid: Grid, columns: Column[], options: TableOptions): Place {
  if (options.region) return { code: options.region, name: null, aliases: [], within: [], indexes };
  const cause = 'The row names no region. Fill it in, or set the option "region" for such rows.';
  throw new TableError("no-region", cause, {
    row: grid.rowNumbers[indexes[0] ?? 0],
    column: columns.at(-1)?.heading,
    option: "region",
  });
}

/** Joins places that differ only in a wider area's code, or in the leading zeros of an alias. */
function mergeRespellings(places: Place[]): Place[] {
  const identity = ({ code, within, aliases }: Place): string =>
    JSON.stringify([code, within, aliases.map((alias) => alias.replace(/^0+|\.0$/g, ""))]);
  return [...groupBy(places, identity).values()].flatMap((same) =>
    same.slice(0, 1).map((place) => ({
      ...place,
      indexes:
        same.length > 1 ? same.flatMap((one) => one.indexes).sort((a, b) => a - b) : place.indexes,
    })),
  );
}

/** Qualifies namesakes: "Bom Jesus, PI" and "Bom Jesus, RS", or by a code where areas don't do. */
function withUniqueCodes(places: Place[]): Place[] {
  const byCode = (): Place[][] =>
    [...groupBy(places, ({ code }) => code).values()].filter((same) => same.length > 1);
  for (const namesakes of byCode()) {
    const depth = namesakes.reduce((most, { within }) => Math.max(most, within.length), 0);
    const differences = Array.from(
      { length: depth },
      (_, at) => new Set(namesakes.map(({ within }) => within[at])).size,
    );
    const best = Math.max(...differences);
    // The last area is often a health region, so of equals the state just before it is taken.
    const at = differences.lastIndexOf(best, differences[1] === best ? 1 : depth);
    for (const place of namesakes)
      if (best > 1 && place.within[at]) place.code += `, ${place.within[at]}`;
  }
  for (const namesakes of byCode()) {
    const common = (alias: string): boolean =>
      namesakes.every(({ aliases }) => aliases.includes(alias));
    const own = namesakes.map(({ aliases }) => aliases.findLast((alias) => !common(alias)));
    namesakes.forEach((place, at) => (place.code += own[at] ? ` (${own[at]})` : ""));
  }
  for (let left = byCode(); left.length > 0; left = byCode()) {
    for (const namesakes of left) namesakes.forEach((place, at) => (place.code += ` #${at + 1}`));
  }
  return places.map((place) => (place.name === place.code ? { ...place, name: null } : place));
}
