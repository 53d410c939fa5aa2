// A fit's result as it is stored and served: plain JSON that refers to no job, so that a
// publication can keep a copy.
import type {
  Backtest,
  FitError,
  FitResult,
  ForecastPoint,
  MethodSummary,
  Outlook,
  Prediction,
  RegionRow,
  StagedFit,
  WeeklyRefits,
} from "@cenario/model/fit";
import { HUB_LEVELS } from "@cenario/model/scores";
import type { ParameterValues } from "../parameter-sets/kind.ts";
import { requestWording } from "./plan/fields.ts";

type WithIntervals<Point> = Point & Record<"interval50" | "interval95", number[] | null>;
type Method = Omit<MethodSummary, "objective" | "parameters"> & {
  objectiveValue: number;
  parameters: ParameterValues;
};
type Series = FitResult["series"][number];

export interface SingleResult
  extends
    Omit<
      FitResult,
      "status" | "settings" | "extremes" | "objective" | "parameters" | "methods" | "series"
    >,
    Required<FitResult["settings"]> {
  way: "single";
  objectiveValue: number;
  parameters: ParameterValues;
  stages: { objective: string; objectiveValue: number; methods: Method[] }[];
  curves: (Omit<Series, "forecast"> & { forecast: WithIntervals<ForecastPoint>[] })[];
  newWave: string | null;
}

export interface WeeklyResult extends Pick<WeeklyRefits, "paths" | "against"> {
  way: "weekly";
  weeks: (Omit<WeeklyRefits["weeks"][number], "objective" | "error"> & {
    objectiveValue: number | null;
    failure: string | null;
  })[];
}

export interface BacktestResult extends Pick<Backtest, "byDaysAhead"> {
  way: "backtest";
  cutOffs: {
    date: string;
    parameters: ParameterValues;
    undetermined: string[];
    predictions: WithIntervals<Prediction>[];
    failure: string | null;
  }[];
}

export interface RegionResult extends Outlook, Pick<FitResult, "estimates" | "warnings"> {
  regionId: string;
  name: string;
  datasetId: string;
  window: FitResult["window"] | null;
  objectiveValue: number | null;
  failure: string | null;
}

export type StoredResult =
  SingleResult | WeeklyResult | BacktestResult | { way: "regions"; rows: RegionResult[] };

export function listed(values: Record<string, number> | null): ParameterValues {
  return Object.entries(values ?? {}).map(([name, value]) => ({ name, value }));
}

function failureOf(error: FitError | null): string | null {
  return error && requestWording(error.message);
}

function withIntervals<Point extends ForecastPoint>(point: Point): WithIntervals<Point> {
  const between = (...levels: number[]): number[] | null =>
    point.quantiles?.filter((_, index) => levels.includes(HUB_LEVELS[index] ?? NaN)) ?? null;
  return { ...point, interval50: between(0.25, 0.75), interval95: between(0.025, 0.975) };
}

export function singleResult(fit: FitResult | StagedFit): SingleResult {
  const { window, lastObserved, estimates, undetermined, tradeOffs, warnings, draws } = fit;
  const rises = fit.series.flatMap(({ departure }) =>
    departure?.side === "above" ? departure.date : [],
  );
  return {
    way: "single",
    ...fit.settings,
    ...{ window, lastObserved, estimates, undetermined, tradeOffs, warnings, draws },
    objectiveValue: fit.objective,
    evaluations: fit.evaluations,
    parameters: listed(fit.parameters),
    stages: ("stages" in fit ? fit.stages : [fit]).map((stage) => ({
      objective: stage.settings.objective,
      objectiveValue: stage.objective,
      methods: stage.methods.map(({ objective, parameters, ...method }) => ({
        ...method,
        objectiveValue: objective,
        parameters: listed(parameters),
      })),
    })),
    curves: fit.series.map((series) => ({
      ...series,
      forecast: series.forecast.map(withIntervals),
    })),
    newWave: rises.sort()[0] ?? null,
  };
}

export function weeklyResult({ weeks, paths, against }: WeeklyRefits): WeeklyResult {
  return {
    way: "weekly",
    weeks: weeks.map(({ objective, error, ...week }) => ({
      ...week,
      objectiveValue: objective,
      failure: failureOf(error),
    })),
    paths,
    against,
  };
}

export function backtestResult({ byDaysAhead, cutOffs }: Backtest): BacktestResult {
  return {
    way: "backtest",
    byDaysAhead,
    cutOffs: cutOffs.map(({ date, parameters, undetermined, predictions, error }) => ({
      date,
      // PostgreSQL reorders the keys of every output but the last to finish.
      parameters: listed(parameters).sort((a, b) => (a.name < b.name ? -1 : 1)),
      undetermined,
      predictions: predictions.map(withIntervals),
      failure: failureOf(error),
    })),
  };
}

export function regionResult(
  { name, fit, outlook, error }: RegionRow,
  { regionId, datasetId }: Pick<RegionResult, "regionId" | "datasetId">,
): RegionResult {
  return {
    ...{ regionId, name, datasetId },
    ...(outlook ?? { values: [], peaks: [] }),
    window: fit?.window ?? null,
    objectiveValue: fit?.objective ?? null,
    estimates: fit?.estimates ?? [],
    warnings: fit?.warnings ?? [],
    failure: failureOf(error),
  };
}
