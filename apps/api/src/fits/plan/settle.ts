// Fills in what a request leaves unsaid, for one region.
import { InputError, type Model } from "@cenario/model";
import { daysBetween } from "@cenario/model/calendar";
import type { FitJob, FitMethod, FitWindow, Stage } from "@cenario/model/fit";
import { alignToDays } from "@cenario/model/observations";
import { modelOf } from "../../models/parse.ts";
import type { FitRequest } from "../request.ts";
import type { DataSource, Sources } from "../sources.ts";
import { datesOf, type FitDates } from "./dates.ts";
import { under } from "./fields.ts";
import { defaultMappings, matchSeries, namedSeries, type Match } from "./match-series.ts";
import { Stages, type StageSettings } from "./stages.ts";
import { startingValues, type StartingValue } from "./values.ts";

const MOST_SUGGESTED = 10;
/** Inheriting is for data too thin to fit everything. */
const MOST_SUGGESTED_WITH_PARENT = 3;

export interface FitSettings extends StageSettings {
  start: string;
  window: FitWindow;
  dataEnd: string;
  parameters: StartingValue[];
  changes: FitRequest["changes"];
  method: FitMethod;
  seed: number;
  laterStages: StageSettings[];
}

export interface Settled {
  settings: FitSettings;
  /** The first stage, as the engine takes it, less the model and what is inherited. */
  job: Omit<FitJob, "model" | "inherit">;
  laterStages: Stage[];
}

export function settle(request: FitRequest, sources: Sources, data: DataSource): Settled {
  const model = modelOf(sources.model.document);
  const { parent } = sources;
  const { changes, method, seed, draws, laterStages = [] } = request;
  const matches = firstMatches(model, request, data);
  const dates = datesOf(
    request,
    matches.map(({ observed }) => observed),
  );
  const { start, window, end } = dates;
  const inputs = inputsOf(request, sources, data, dates);
  const course = { start, days: daysBetween(start, window.last), inputs, changes };
  const values = startingValues({ model, request, data, parent }, course, matches);

  const stages = new Stages(model, { ...course, parameters: valuesOf(values) }, values, dates);
  const first = stages.add(request, matches, parent ? MOST_SUGGESTED_WITH_PARENT : MOST_SUGGESTED);
  const later = laterStages.map((stage, index) =>
    under(`laterStages[${index}]`, () => {
      if (!stage.series?.length) throw new InputError("series", "Give at least one series.");
      return stages.add(
        stage,
        stage.series.map((each) => matchSeries(model, data, each)),
        MOST_SUGGESTED,
      );
    }),
  );
  const own = values.filter(({ source }) => source !== "INHERITED" && source !== "DEFAULT");
  const shared = { start, window, changes, method, seed };
  return {
    settings: {
      ...shared,
      ...first.settings,
      dataEnd: end,
      parameters: values,
      laterStages: later.map(({ settings }) => settings),
    },
    job: { ...shared, ...first.stage, parameters: valuesOf(own), inputs, draws },
    laterStages: later.map(({ stage }) => stage),
  };
}

function valuesOf(values: StartingValue[]): Record<string, number> {
  return Object.fromEntries(values.map(({ name, value }) => [name, value]));
}

function firstMatches(model: Model, request: FitRequest, data: DataSource): Match[] {
  const later = (request.laterStages ?? []).flatMap(({ series = [] }) => series);
  const mappings =
    request.series ??
    defaultMappings(
      model,
      data,
      later.map(({ output }) => output),
    );
  if (mappings.length > 0) return mappings.map((each) => matchSeries(model, data, each));
  const reason = request.series ? "" : "No series measures one of the model's outputs. ";
  throw new InputError("series", `${reason}Say which series to hold an output against.`);
}

function inputsOf(
  { inputs }: FitRequest,
  sources: Sources,
  data: DataSource,
  { start, window }: FitDates,
): Record<string, (number | null)[]> {
  const entries = inputs.map(({ name, series, scale }, index) => {
    const field = `inputs[${index}].series`;
    const observed = namedSeries(sources.inputs[index] ?? data, series, field);
    const values = alignToDays(observed, start, daysBetween(start, window.last));
    if (values.every((value) => value === null))
      throw new InputError(field, `Has no value from ${start} to ${window.last}.`);
    return [name, values.map((value) => (value === null ? null : value * scale))] as const;
  });
  return Object.fromEntries(entries);
}
