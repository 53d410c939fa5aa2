import { SERIES_KINDS, type Measure, type SeriesKind } from "@cenario/model/observations";
import type { Grid } from "../cells/grid.ts";
import { meaningOf, type Meaning } from "../headings/meaning.ts";
import { roleOf } from "../headings/roles.ts";
import { checkLimit } from "../limits.ts";
import type { TableOptions } from "../options.ts";
import { quote, TableError } from "../table-error.ts";
import { Warnings } from "../warnings.ts";
import { combinationsOf, correctionFor, groupBy } from "./columns.ts";
import type { Part } from "./groups.ts";
import { settleKind } from "./kinds.ts";
import type { Layout } from "./layout.ts";
import type { Place } from "./places.ts";
import { withoutDuplicates } from "./points.ts";
import { contextOf, type Reading, type Readings } from "./readings.ts";
import { Shape } from "./shape.ts";

/** One series of the file, across its regions. */
export interface Definition {
  heading: string;
  name: string;
  kind: SeriesKind;
  measure: Measure | null;
  ignore: boolean;
  rank: number;
  partsOf: (place: Place, warnings: Warnings) => Part[];
}

export interface Context extends Readings {
  grid: Grid;
  layout: Layout;
  places: Place[];
  options: TableOptions;
}

/** The rows whose variable columns say the same, by place. */
interface Variable {
  label: string;
  firstIndex: number;
  rows: Map<Place, number[]>;
}

/** A series as it is found, before anything is settled about it. */
interface Found extends Pick<Definition, "heading" | "partsOf"> {
  variable: Variable;
  meaning: Meaning;
  shape: Shape;
}

export function defineSeries(context: Context): Definition[] {
  const { readings } = context;
  const variables = variablesOf(context);
  checkLimit("columns", readings.length * variables.length);
  checkLimit("series", readings.length * variables.reduce((sum, { rows }) => sum + rows.size, 0));
  const found = variables
    .flatMap((variable) => readings.map((reading) => survey(variable, reading, context)))
    .filter(({ shape }) => shape.values > 0);
  const byMeasure = groupBy(found, ({ meaning }) => meaning.measure);
  return found.map((one) => {
    const kin = one.meaning.measure ? (byMeasure.get(one.meaning.measure) ?? []) : [];
    const siblings = kin.filter((other) => other !== one).map(({ shape }) => shape);
    return interpret(one, siblings, context);
  });
}

function survey(
  variable: Variable,
  reading: Reading,
  { grid, layout, readings, options }: Context,
): Found {
  const heading = headingOf(variable, reading, readings.length);
  const groupOf = combinationsOf(layout.groups);
  const partsOf = (place: Place, warnings: Warnings): Part[] => {
    const rows = variable.rows.get(place) ?? [];
    const origin = { heading, region: place.code, warnings };
    const groups = layout.groups.length > 0 ? [...groupBy(rows, groupOf).values()] : [rows];
    checkLimit("groups", groups.length);
    checkLimit("figures", rows.length * (layout.date ? 1 : layout.values.length));
    return groups.map((indexes) => ({
      labels: layout.groups.map((column) => column.textAt(indexes[0] ?? 0)),
      points: withoutDuplicates(reading.pointsOf(indexes), origin, options.duplicates === "sum"),
    }));
  };
  const shape = new Shape();
  // Points are made twice so as not to be held, and report their faults the second time.
  const unheard = new Warnings();
  for (const place of variable.rows.keys()) {
    for (const { points } of partsOf(place, unheard)) shape.add(points);
  }
  const meaning = meaningOf(roleOf(heading) === "value" ? contextOf(grid) : heading);
  return { heading, variable, meaning, shape, partsOf };
}

function variablesOf({ layout, places }: Context): Variable[] {
  const keyOf = combinationsOf([...layout.variables, ...(layout.kind ? [layout.kind] : [])]);
  const variables = new Map<string, Variable>();
  for (const place of places) {
    for (const [key, indexes] of groupBy(place.indexes, keyOf)) {
      const firstIndex = indexes[0] ?? 0;
      const label = layout.variables
        .map((column) => column.textAt(firstIndex))
        .join(" ")
        .trim();
      const variable = variables.get(key) ?? {
        label,
        firstIndex,
        rows: new Map<Place, number[]>(),
      };
      variables.set(key, variable);
      variable.rows.set(place, indexes);
    }
  }
  return [...variables.values()];
}

function headingOf({ label }: Variable, { heading }: Reading, readingCount: number): string {
  if (label === "") return heading;
  return roleOf(heading) === "value" && readingCount === 1 ? label : `${label} ${heading}`;
}

function interpret(
  { heading, variable, meaning, shape, partsOf }: Found,
  siblings: Shape[],
  context: Context,
): Definition {
  const { grid, options, dates } = context;
  const isBare = roleOf(heading) === "value";
  const correction = correctionFor(heading, options);

  if (isBare && correction?.measure === undefined) reportMeasureFromContext(grid, heading, meaning);
  const stated = correction?.kind ?? statedKind(variable, context);
  // Such as a median age, which the file repeats on every row.
  const isFact =
    !stated &&
    !isBare &&
    (!meaning.counts || shape.fractions > 0) &&
    shape.isConstant &&
    context.readings.length > 1;
  const ignore = correction
    ? correction.ignore === true
    : isFact || options.otherColumns === "ignore";
  const clues = { heading, meaning, shape, siblings, datedByWeek: dates.areWeeks };
  const kind = stated ?? settleKind(clues, ignore ? new Warnings() : grid.warnings);
  const understood = kind === "index" ? null : meaning.measure;
  const measure = correction?.measure === undefined ? understood : correction.measure;
  const name =
    correction?.name ?? (isBare && !context.layout.date ? (measure ?? heading) : heading);
  // A series that the user gave a measure to is the one that they want for it.
  const rank = measure === understood ? meaning.rank : -1;
  return { heading, name, kind, measure, ignore, rank, partsOf };
}

function reportMeasureFromContext(grid: Grid, heading: string, { measure }: Meaning): void {
  if (measure === null) return;
  const message = `It was taken to count ${measure}, from ${quote(contextOf(grid))}. Set its "measure" if that is wrong.`;
  grid.warnings.add("kind-assumed", heading, message);
}

function statedKind({ firstIndex }: Variable, { grid, layout }: Context): SeriesKind | undefined {
  if (!layout.kind) return undefined;
  const text = layout.kind.textAt(firstIndex);
  const kind = SERIES_KINDS.find((one) => one === text.toLowerCase());
  if (kind) return kind;
  throw new TableError("bad-row", `${quote(text)} is not one of ${SERIES_KINDS.join(", ")}.`, {
    row: grid.rowNumbers[firstIndex],
    column: layout.kind.heading,
  });
}
