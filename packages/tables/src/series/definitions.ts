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

export function defineSeries(context: Context): Definition[] {
  const { layout, readings, options } = context;
  const variables = variablesOf(context);
  checkLimit("series", readings.length * variables.reduce((sum, { rows }) => sum + rows.size, 0));
  const groupOf = combinationsOf(layout.groups);
  return variables.flatMap((variable) =>
    readings.flatMap((reading) => {
      const heading = headingOf(variable, reading, readings.length);
      const partsOf = (place: Place, warnings: Warnings): Part[] => {
        const rows = variable.rows.get(place) ?? [];
        const origin = { heading, region: place.code, warnings };
        const groups = layout.groups.length > 0 ? [...groupBy(rows, groupOf).values()] : [rows];
        return groups.map((indexes) => ({
          labels: layout.groups.map((column) => column.textAt(indexes[0] ?? 0)),
          points: withoutDuplicates(
            reading.pointsOf(indexes),
            origin,
            options.duplicates === "sum",
          ),
        }));
      };
      const shape = new Shape();
      const unheard = new Warnings();
      for (const place of variable.rows.keys()) {
        for (const { points } of partsOf(place, unheard)) shape.add(points);
      }
      return shape.values === 0
        ? []
        : [{ ...interpret(heading, variable, shape, context), partsOf }];
    }),
  );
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
  heading: string,
  variable: Variable,
  shape: Shape,
  context: Context,
): Omit<Definition, "partsOf"> {
  const { grid, options, dates } = context;
  const isBare = roleOf(heading) === "value";
  const meaning = isBare ? meaningFromContext(grid, heading) : meaningOf(heading);
  const correction = correctionFor(heading, options);
  const stated = correction?.kind ?? statedKind(variable, context);
  // Such as a median age, which the file repeats on every row.
  const isFact =
    !stated &&
    !isBare &&
    (!meaning.counts || shape.fractions > 0) &&
    shape.isConstant &&
    context.readings.length > 1;
  const ignore = correction?.ignore ?? (isFact && !correction);
  const clues = { heading, meaning, shape, datedByWeek: dates.areWeeks };
  const kind = stated ?? settleKind(clues, ignore ? new Warnings() : grid.warnings);
  const understood = kind === "index" ? null : meaning.measure;
  const measure = correction?.measure === undefined ? understood : correction.measure;
  const name =
    correction?.name ?? (isBare && !context.layout.date ? (measure ?? heading) : heading);
  // A series that the user gave a measure to is the one that they want for it.
  const rank = measure === understood ? meaning.rank : -1;
  return { heading, name, kind, measure, ignore, rank };
}

function meaningFromContext(grid: Grid, heading: string): Meaning {
  const context = contextOf(grid);
  const meaning = meaningOf(context);
  if (meaning.measure) {
    const message = `It was taken to count ${meaning.measure}, from ${quote(context)}. Set its "measure" if that is wrong.`;
    grid.warnings.add("kind-assumed", heading, message);
  }
  return meaning;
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
