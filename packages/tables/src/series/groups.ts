import type { SeriesKind } from "@cenario/model/observations";
import type { Column } from "../cells/column.ts";
import { fold, isTotalLabel } from "../headings/words.ts";
import { quote, TableError } from "../table-error.ts";
import { groupBy } from "./columns.ts";
import { byDate, type Origin, type Point } from "./points.ts";

/** The points of one age group and sex, say, with its label in each group column. */
export interface Part {
  labels: string[];
  points: Point[];
}

/** A region's figure from its groups: the file's own total if it has one, and else their sum. */
export function combineGroups(
  all: Part[],
  columns: Column[],
  kind: SeriesKind,
  origin: Origin,
): Point[] {
  const note = (column: Column, message: string): void =>
    origin.warnings.add(
      "groups-combined",
      column.heading,
      `${message} Set "where" to read one group.`,
    );
  let parts = all.filter(({ points }) => points.some(({ value }) => !Number.isNaN(value)));
  for (const [at, column] of columns.entries()) {
    const totals = totalsAmong(parts, at);
    if (totals.length === 0 || totals.length === parts.length) continue;
    note(
      column,
      `Only the rows for all groups together (${quote(totals[0]?.labels[at] ?? "")}) were read.`,
    );
    parts = totals;
  }
  if (parts.length <= 1) return parts[0]?.points ?? [];
  if (kind === "index") {
    const message =
      "It is a rate given by group with no total. Rates do not add up, so it was not read.";
    origin.warnings.add("column-skipped", origin.heading, message);
    return [];
  }
  for (const [at, column] of columns.entries()) {
    const labels = [...new Set(parts.map((part) => part.labels[at] ?? ""))];
    refuseOverlap(labels, column);
    if (labels.length > 1) note(column, "Its groups have no total, and were added up.");
  }
  return sumOf(parts, kind, origin);
}

function totalsAmong(parts: Part[], at: number): Part[] {
  const labelled = (test: (label: string) => boolean): Part[] =>
    parts.filter(({ labels }) => test(labels[at] ?? ""));
  const named = labelled(isTotalLabel);
  if (named.length > 0) return named.filter(({ labels }) => labels[at] === named[0]?.labels[at]);
  // An empty label, or a bare T, is either everyone or a group. Only everyone outnumbers the rest.
  const unclear = labelled((label) => /^t?$/i.test(label));
  const balance = new Map<string, number>();
  for (const part of unclear) for (const { date } of part.points) balance.set(date, 0);
  for (const part of parts) {
    const sign = unclear.includes(part) ? 1 : -1;
    for (const { date, value } of part.points) {
      if (balance.has(date)) balance.set(date, (balance.get(date) ?? 0) + sign * (value || 0));
    }
  }
  return [...balance.values()].every((excess) => excess >= 0) ? unclear : [];
}

function ageRange(label: string): [number, number] | null {
  const [from, to] = (label.match(/\d+/g) ?? []).map(Number);
  if (from === undefined) return null;
  if (to !== undefined) return [from, to];
  if (/<|under|menor|unter/.test(fold(label))) return [0, from];
  return /[+>≥]|over|plus|mais|mas|oltre/.test(fold(label)) ? [from, Infinity] : null;
}

function refuseOverlap(labels: string[], column: Column): void {
  const ranges = labels
    .flatMap((label) => [ageRange(label)].flatMap((range) => (range ? [{ label, range }] : [])))
    .sort((a, b) => a.range[0] - b.range[0]);
  for (const [at, later] of ranges.entries()) {
    const earlier = ranges[at - 1];
    if (!earlier || later.range[0] >= earlier.range[1]) continue;
    const cause =
      `The groups ${quote(earlier.label)} and ${quote(later.label)} overlap, so their sum would ` +
      'count people twice. Set the option "where" to groups that do not overlap.';
    throw new TableError("overlapping-groups", cause, { column: column.heading, option: "where" });
  }
}

/** A group with no row has nothing new that day; but its total or its occupancy is then unknown. */
function sumOf(parts: Part[], kind: SeriesKind, { heading, region, warnings }: Origin): Point[] {
  const starts = parts.map(({ points }) => points[0]?.date ?? "").sort();
  const days = groupBy(parts.flatMap(({ points }) => points).sort(byDate), ({ date }) => date);
  let begun = 0;
  return [...days].map(([date, points]) => {
    while ((starts[begun] ?? "never") <= date) begun++;
    const row = points[0]?.row ?? 0;
    const sum = points.reduce((total, { value }) => total + value, 0);
    const isFlow = kind === "daily" || kind === "weekly";
    const value = isFlow || points.length === begun ? sum : NaN;
    if (points.length < parts.length || Number.isNaN(sum)) {
      const message = Number.isNaN(value)
        ? "Dates on which a group's figure is missing were left as gaps."
        : "Some groups have no row on a date, and were counted as 0.";
      warnings.add("groups-combined", heading, message, {
        rows: [row],
        detail: `${region}, ${date}`,
      });
    }
    return { date, value, row };
  });
}
