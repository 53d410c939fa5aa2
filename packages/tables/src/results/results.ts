import { InputError } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import type { Measure, SeriesKind } from "@cenario/model/observations";
import { projectionSchema, type Projection, type Values } from "../projections/projection.ts";
import { quote } from "../table-error.ts";

/** One for each of the scenario's dates. */
type Figures = ArrayLike<number | null>;

/** A comparison's numbers, as the writers take them. */
export interface Results {
  title: string;
  /** Sources, licences and the like. They go into the formats that have room: xlsx and JSON. */
  notes?: string[];
  scenarios: ScenarioResults[];
}

export interface ScenarioResults {
  /** Unique among the scenarios of one model and region. */
  name: string;
  model: string;
  region: string;
  dates: CalendarDate[];
  /** The first date, if not given. */
  referenceDate?: CalendarDate;
  outputs: OutputResults[];
}

export interface OutputResults {
  name: string;
  kind: SeriesKind;
  measure?: Measure | null;
  /** At the central parameters. */
  values: Figures;
  mean?: Figures;
  sd?: Figures;
  /** For the hubverse, give the levels of `HUBVERSE_LEVELS`. */
  quantiles?: { level: number; values: Figures }[];
  /** The same position holds the same draw in every scenario and output. */
  samples?: Figures[];
}

/** Throws on results that could not be read back: a NaN, a short list, two of one name. */
export function projectionsFrom({ scenarios }: Results): Projection[] {
  const list = (figures?: Figures): Values | null => (figures ? Array.from(figures) : null);
  const projections = scenarios.flatMap(({ name, model, region, dates, referenceDate, outputs }) =>
    outputs.map((output) =>
      projectionSchema.parse({
        model,
        scenario: name,
        location: region,
        target: output.name,
        referenceDate: referenceDate ?? dates[0],
        qualifiers: [],
        kind: output.kind,
        measure: output.measure ?? null,
        dates,
        central: list(output.values),
        mean: list(output.mean),
        median: null,
        sd: list(output.sd),
        quantiles: (output.quantiles ?? [])
          .map(({ level, values }) => ({ level, values: list(values) }))
          .sort((a, b) => a.level - b.level),
        samples: (output.samples ?? []).map((values, draw) => ({
          id: String(draw + 1),
          values: list(values),
        })),
      }),
    ),
  );
  const names = new Set<string>();
  for (const { model, scenario, location, target, referenceDate } of projections) {
    const name = JSON.stringify([model, scenario, location, target, referenceDate]);
    if (names.has(name)) {
      throw new InputError(
        "scenarios",
        `Two scenarios are named ${quote(scenario ?? "")}. Rename one to export them.`,
      );
    }
    names.add(name);
  }
  return projections;
}
