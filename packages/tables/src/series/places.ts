import type { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { areaRank, isCodeHeading } from "../headings/roles.ts";
import { isTotalLabel } from "../headings/words.ts";
import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { TableError } from "../table-error.ts";
import type { TableRegion } from "../table.ts";
import { combinationsOf, groupBy, mostCellsAre } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { mergeRespellings, withUniqueCodes } from "./namesakes.ts";

/** A region and its rows. A state and its cities are each a place, and none is added to another. */
export interface Place extends Pick<TableRegion, "code" | "name" | "aliases" | "within"> {
  indexes: number[];
}

const UNNAMED = "unnamed";

export function findPlaces(
  grid: Grid,
  { regions: columns, date }: Layout,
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
  const levels = levelsOf(
    columns,
    rowSets.map(([first = 0]) => first),
  );
  const places = rowSets.map(
    (rows) => describe(rows, levels) ?? unnamed(rows, grid, columns, options),
  );
  return withUniqueCodes(mergeRespellings(places, date?.column));
}

interface Level {
  column: Column;
  rank: number;
  isCode: boolean;
  /** Whether it is what places go by: a name, or a code of an area that no column names. */
  labels: boolean;
  /** Whether it tells any two places apart. */
  varies: boolean;
}

const ANY_AREA = areaRank("location") ?? 0;

function levelsOf(columns: Column[], firstRows: number[]): Level[] {
  const countOf = (some: Column[], rows = firstRows): number =>
    new Set(rows.map(combinationsOf(some))).size;
  const names = columns.filter(
    (one) =>
      !isCodeHeading(one.heading) && !mostCellsAre(one, (cell) => /^\d+(\.0)?$/.test(`${cell}`)),
  );
  const rankOf = ({ heading }: Column): number => areaRank(heading) ?? ANY_AREA;
  return columns.map((column) => {
    const rank = rankOf(column);
    const coded = firstRows.filter((index) => column.at(index) !== "");
    // A heading such as "fips" fits an area of any size, so its codes are counted against the names.
    const isFiner =
      rank === ANY_AREA
        ? countOf([column], coded) > 1.5 * countOf(names, coded)
        : names.every((name) => rankOf(name) < rank);
    const isCode = !names.includes(column);
    return { column, rank, isCode, labels: !isCode || isFiner, varies: countOf([column]) > 1 };
  });
}

function describe(indexes: number[], levels: Level[]): Place | null {
  const texts = new Map(levels.map((level) => [level, usualSpelling(level.column, indexes)]));
  const textOf = (level: Level): string => texts.get(level) ?? "";
  const given = levels.filter((level) => textOf(level) !== "");
  const areas = given.filter((level) => !isTotalLabel(textOf(level)));
  const names = areas.filter(({ isCode }) => !isCode);
  // Beside its states, a country's own rows go by the file's word for them, such as TOTAL.
  const isWhole = !areas.some(({ varies, labels }) => varies && labels);
  const total = isWhole ? given.find((level) => level.varies && !areas.includes(level)) : undefined;
  const own = total ?? areas.findLast(({ labels }) => labels) ?? areas.at(-1) ?? given[0];
  if (!own) return null;
  const name = total ? names.at(-1) : own.isCode ? undefined : own;
  const isOwnCode = (level: Level): boolean =>
    level.isCode && level !== own && (level.rank >= own.rank || own.rank === ANY_AREA);
  return {
    code: textOf(own),
    name: name ? textOf(name) : null,
    aliases: [...new Set(areas.filter(isOwnCode).map(textOf))],
    within: areas.filter((level) => level.labels && level !== own && level !== name).map(textOf),
    indexes,
  };
}

function usualSpelling(column: Column, indexes: number[]): string {
  const spellings = [...groupBy(indexes, (index) => column.codeAt(index)).values()];
  return column.textAt(spellings.sort((a, b) => b.length - a.length)[0]?.[0] ?? 0);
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
