import type { Column } from "../cells/column.ts";
import { spellingKey } from "../headings/words.ts";
import { groupBy } from "./columns.ts";
import type { Place } from "./places.ts";

/** More namesakes than this in one area are told apart by their codes, not respelt. */
const MOST_RESPELLINGS = 10;

/** Joins the rows of one place whose codes lose their leading zeros, or are missing on some dates. */
export function mergeRespellings(places: Place[], dates: Column | undefined): Place[] {
  const namesakes = groupBy(places, ({ code, within }) =>
    JSON.stringify([code, within].flat().map(spellingKey)),
  );
  return [...namesakes.values()].flatMap((same) => {
    const distinct = [...groupBy(same, (place) => codesOf(place).join("\n")).values()].map(joined);
    if (!dates || distinct.length > MOST_RESPELLINGS) return distinct;
    const fullest = (place: Place): Place => {
      const fuller = distinct.filter(
        (other) => other !== place && codesOf(place).every((code) => codesOf(other).includes(code)),
      );
      const [only] = fuller;
      return only && fuller.length === 1 && !shareDates(place, only, dates) ? only : place;
    };
    return [...groupBy(distinct, fullest)].map(([place, parts]) => ({
      ...place,
      indexes: joined(parts).indexes,
    }));
  });
}

function codesOf({ aliases }: Place): string[] {
  return aliases.map((alias) => alias.replace(/^0+|\.0$/g, ""));
}

function joined(places: Place[]): Place {
  const usual = places.reduce((one, other) =>
    other.indexes.length > one.indexes.length ? other : one,
  );
  return { ...usual, indexes: places.flatMap(({ indexes }) => indexes).sort((a, b) => a - b) };
}

function shareDates(one: Place, other: Place, dates: Column): boolean {
  const taken = new Set(one.indexes.map((index) => dates.codeAt(index)));
  return other.indexes.some((index) => taken.has(dates.codeAt(index)));
}

/** Qualifies namesakes: "Bom Jesus, PI" and "Bom Jesus, RS", or by a code where areas don't do. */
export function withUniqueCodes(places: Place[]): Place[] {
  const clashes = (): Place[][] =>
    [...groupBy(places, ({ code }) => code).values()].filter((same) => same.length > 1);
  clashes().forEach(qualifyByArea);
  clashes().forEach(qualifyByAlias);
  for (let left = clashes(); left.length > 0; left = clashes()) {
    for (const namesakes of left) namesakes.forEach((place, at) => (place.code += ` #${at + 1}`));
  }
  return places.map((place) => (place.name === place.code ? { ...place, name: null } : place));
}

/** By the first level that tells most of them apart; the widest (country, macro-region) comes last. */
function qualifyByArea(namesakes: Place[]): void {
  const depth = namesakes.reduce((most, { within }) => Math.max(most, within.length), 0);
  const levels = Array.from({ length: depth }, (_, at) => (at + 1) % depth);
  const areasAt = (level: number): number =>
    new Set(namesakes.map(({ within }) => within[level])).size;
  const most = Math.max(...levels.map(areasAt));
  const level = levels.find((one) => areasAt(one) === most);
  if (level === undefined || most === 1) return;
  for (const place of namesakes) {
    const area = place.within[level] ?? place.within.at(-1);
    if (area) place.code += `, ${area}`;
  }
}

function qualifyByAlias(namesakes: Place[]): void {
  const holders = groupBy(
    namesakes.flatMap(({ aliases }) => aliases),
    (alias) => alias,
  );
  for (const place of namesakes) {
    const own = place.aliases.findLast((alias) => holders.get(alias)?.length === 1);
    if (own) place.code += ` (${own})`;
  }
}
