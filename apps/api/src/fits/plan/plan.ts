// Turns a request into checked work for the engine, split into parts.
import { InputError, type Model } from "@cenario/model";
import {
  checkFitJob,
  checkStagedJob,
  planBacktest,
  planRegions,
  planWeeklyRefits,
  type BacktestJob,
  type FitJob,
  type StagedJob,
  type TableOptions,
  type WeeklyJob,
} from "@cenario/model/fit";
import { quoted } from "../../errors.ts";
import { modelOf } from "../../models/parse.ts";
import type { FitRequest } from "../request.ts";
import type { DataSource, Sources } from "../sources.ts";
import { inRequestTerms, under } from "./fields.ts";
import { namedSeries } from "./match-series.ts";
import { settle, type FitSettings, type Settled } from "./settle.ts";

/** What the parts of a job share. */
export type Work =
  | { way: "single"; job: FitJob }
  | { way: "stages"; job: StagedJob }
  | { way: "weekly"; job: WeeklyJob }
  | { way: "backtest"; job: BacktestJob }
  | { way: "regions"; job: Pick<FitJob, "model" | "inherit">; table: TableOptions };

/** A region carries its own data. Weeks and cut-offs are cut from the job that they share. */
export interface Part {
  index: number;
  region?: { regionId: string; name: string; datasetId: string; job: Settled["job"] };
}

export interface Plan {
  /** Of the first region, if there are several. */
  settings: FitSettings;
  work: Work;
  parts: Part[];
}

export function planFit(request: FitRequest, sources: Sources): Plan {
  const shared = {
    model: { document: sources.model.document },
    inherit: sources.parent?.inheritance,
  };
  if (request.regions) return planByRegion(request, sources, shared);
  const { settings, job, laterStages } = settle(request, sources, sources.observed[0]);
  requirePopulation(modelOf(sources.model.document), settings, sources.observed[0].region);
  const work = workOf(request, sources, { ...shared, ...job }, laterStages);
  const length = inRequestTerms(() => countParts(work));
  return { settings, work, parts: Array.from({ length }, (_, index) => ({ index })) };
}

function workOf(
  { weekly, backtest }: FitRequest,
  sources: Sources,
  job: FitJob,
  laterStages: Settled["laterStages"],
): Work {
  if (backtest) return { way: "backtest", job: { ...job, backtest } };
  if (weekly) {
    const data = sources.against ?? sources.observed[0];
    const other =
      weekly.against && namedSeries(data, weekly.against.series, "weekly.against.series");
    const against = other && { name: other.name, dates: other.dates, values: other.values };
    return { way: "weekly", job: { ...job, weekly: { from: weekly.from, against } } };
  }
  if (laterStages.length === 0) return { way: "single", job };
  const { free, observed, ...rest } = job;
  return { way: "stages", job: { ...rest, stages: [{ free, observed }, ...laterStages] } };
}

/** Throws what the engine would, so that a bad job is never queued. */
function countParts(work: Work): number {
  if (work.way === "backtest") return planBacktest(work.job).length;
  if (work.way === "weekly") return planWeeklyRefits(work.job).length;
  if (work.way === "stages") checkStagedJob(work.job);
  else checkFitJob(work.job);
  return 1;
}

/** The model's default, or a parent's, would be some other place's population. */
function requirePopulation(
  model: Model,
  settings: FitSettings,
  region: DataSource["region"],
): void {
  const size = settings.parameters.find(({ name }) => name === model.population);
  if (!size || size.source === "GIVEN" || region.population !== undefined) return;
  const message = `${quoted(region.name)} has no population. Give it one, or give ${size.name} here.`;
  throw new InputError(`parameters.${size.name}`, message);
}

/** The settings of one region: its own start and values, over those that all share. */
export function settleRegion(request: FitRequest, sources: Sources, index: number): Settled {
  const { start = request.start, parameters = [] } = request.regions?.[index] ?? {};
  const own = { ...request, start, parameters: [...request.parameters, ...parameters] };
  return settle(own, sources, sources.observed[index] ?? sources.observed[0]);
}

/** The first region decides what is fitted and freed, so that the rows can be compared. */
function planByRegion(
  request: FitRequest,
  sources: Sources,
  shared: Pick<FitJob, "model" | "inherit">,
): Plan {
  const model = modelOf(sources.model.document);
  const { settings, job } = settleRegion(request, sources, 0);
  const table = { ...defaultTable(model), ...request.table };
  const { observed, ...common } = { ...shared, ...job };
  inRequestTerms(() => checkFitJob({ ...common, observed }));
  inRequestTerms(() => planRegions({ ...common, table, regions: [{ name: "first", observed }] }));

  const alike = { ...request, series: settings.series, free: settings.free };
  const parts = sources.observed.map(({ id: datasetId, region }, index) =>
    under(`regions[${index}]`, () => {
      const own = settleRegion(alike, sources, index);
      requirePopulation(model, own.settings, region);
      return { index, region: { regionId: region.id, name: region.name, datasetId, job: own.job } };
    }),
  );
  return { settings, work: { way: "regions", job: shared, table }, parts };
}

/** Every index, such as R0, and the peak of the first count. The engine adds those of beds. */
function defaultTable({ outputs }: Model): TableOptions {
  const count = outputs.find(({ kind, capacity }) => kind === "occupancy" && !capacity);
  return {
    values: outputs.filter(({ kind }) => kind === "index").map(({ name }) => name),
    peaks: count ? [count.name] : [],
  };
}
