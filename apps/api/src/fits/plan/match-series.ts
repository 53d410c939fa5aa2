// Finds the observations that each output is held against.
import { InputError, type Model, type Output } from "@cenario/model";
import {
  cumulativeFromDaily,
  dailyFromCumulative,
  seriesFor,
  weeklySums,
  type ObservedSeries,
} from "@cenario/model/observations";
import { quoted } from "../../errors.ts";
import type { Mapping } from "../request.ts";
import type { DataSource } from "../sources.ts";

export interface Match {
  mapping: Mapping;
  output: Output;
  /** Before any derivation. */
  source: ObservedSeries;
  observed: ObservedSeries;
}

const DERIVATIONS = {
  daily: dailyFromCumulative,
  weekly: weeklySums,
  cumulative: cumulativeFromDaily,
};

export function namedSeries(data: DataSource, name: string, field: string): ObservedSeries {
  const series = data.series.find((each) => each.name === name);
  if (series) return series;
  throw new InputError(field, `${quoted(data.name)} has no series ${quoted(name)}.`);
}

function byMeasure(data: DataSource, { measure, kind }: Output): ObservedSeries | null {
  return measure && kind !== "index" ? seriesFor(data.series, { measure, kind }) : null;
}

/** The first output of each measure that the data have, other than those `taken`. */
export function defaultMappings(model: Model, data: DataSource, taken: string[]): Mapping[] {
  const outputs = model.outputs
    .filter((output) => byMeasure(data, output)?.values.some((value) => value > 0))
    .filter((output, index, all) => all.findIndex((o) => o.measure === output.measure) === index)
    .filter(({ name }) => !taken.includes(name));
  // Active cases that are worked out from the totals would count the same reports twice.
  const isRedundant = ({ measure }: Output): boolean =>
    measure === "active" &&
    outputs.some((output) => output.measure === "cases") &&
    !data.series.some((series) => series.measure === "active");
  return outputs
    .filter((each) => !isRedundant(each))
    .map(({ name }) => ({ output: name, weight: 1 }));
}

export function matchSeries(model: Model, data: DataSource, mapping: Mapping): Match {
  const field = `series.${mapping.output}`;
  const output = model.outputs.find(({ name }) => name === mapping.output);
  if (!output) {
    const choices = model.outputs.map(({ name }) => name).join(", ");
    throw new InputError(field, `The model has no such output. The choices are ${choices}.`);
  }
  const source =
    mapping.series === undefined
      ? byMeasure(data, output)
      : namedSeries(data, mapping.series, field);
  if (!source)
    throw new InputError(
      field,
      `No series of ${quoted(data.name)} measures this output: name one.`,
    );
  const observed = derive(source, mapping.derive, field);
  if ((observed.kind === "daily" || observed.kind === "weekly") && output.kind === "occupancy") {
    const message = `${quoted(observed.name)} counts those who are new, and ${output.name} those who are there on a day. Choose a cumulative output.`;
    throw new InputError(field, message);
  }
  return { mapping, output, source, observed };
}

function derive(series: ObservedSeries, kind: Mapping["derive"], field: string): ObservedSeries {
  try {
    return kind && kind !== series.kind ? DERIVATIONS[kind](series) : series;
  } catch (error) {
    throw error instanceof InputError ? new InputError(field, error.message) : error;
  }
}
