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
  const given = all.filter(({ points }) => points.some(({ value }) => !Number.isNaN(value)));
  const isTotal = columns.map((column, at) => totalTest(given, at, column));
  const parts = withoutDoubleCounting(given, isTotal);
  for (const [at, column] of columns.entries()) {
    const total = parts.map(({ labels }) => labels[at] ?? "").find((label) => isTotal[at]?.(label));
    if (total === undefined || parts.length === given.length) continue;
    note(column, `Its total (${quote(total)}) was read in place of its groups.`);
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

type TotalTest = (label: string) => boolean;

/** An empty label, or a bare T, is either everyone or one group. Its share of the rest tells which. */
function totalTest(parts: Part[], at: number, column: Column): TotalTest {
  const isUnclear = (label = ""): boolean => /^t?$/i.test(label);
  const unclear = parts.filter(({ labels }) => isUnclear(labels[at]));
  if (unclear.length === 0 || parts.some(({ labels }) => isTotalLabel(labels[at] ?? "")))
    return isTotalLabel;
  const dates = new Set(unclear.flatMap(({ points }) => points.map(({ date }) => date)));
  const sum = (some: Part[]): number =>
    some
      .flatMap(({ points }) => points)
      .reduce((total, { date, value }) => total + (dates.has(date) ? value || 0 : 0), 0);
  const rest = sum(parts) - sum(unclear);
  if (sum(unclear) <= 0.5 * rest) return isTotalLabel;
  if (sum(unclear) >= 0.95 * rest) return isUnclear;
  const cause =
    `Rows labelled ${quote(unclear[0]?.labels[at] ?? "")} may be the total or one more group. ` +
    'Set the option "where" to the labels to add up.';
  throw new TableError("overlapping-groups", cause, {
    row: unclear[0]?.points[0]?.row,
    column: column.heading,
    option: "where",
  });
}

/** Takes the widest totals first, and then only the parts that none of those taken reaches into. */
function withoutDoubleCounting(parts: Part[], isTotal: TotalTest[]): Part[] {
  const spans = parts.map((part) => {
    const totals = part.labels.map((label, at) => isTotal[at]?.(label) ?? false);
    return { part, totals, width: totals.filter(Boolean).length, pattern: totals.join() };
  });
  spans.sort((a, b) => b.width - a.width || a.pattern.localeCompare(b.pattern));
  const takenTotals: typeof spans = [];
  return spans.flatMap((span) => {
    const overlaps = takenTotals.some(({ part, totals }) =>
      part.labels.every(
        (label, at) => totals[at] || span.totals[at] || label === span.part.labels[at],
      ),
    );
    if (overlaps) return [];
    if (span.width > 0) takenTotals.push(span);
    return [span.part];
  });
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
