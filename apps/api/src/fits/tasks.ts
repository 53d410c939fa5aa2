import {
  combineBacktest,
  combineWeeklyRefits,
  fit,
  fitInStages,
  fitPart,
  fitRegions,
  planBacktest,
  planWeeklyRefits,
  type FitHooks,
  type FitOutcome,
} from "@cenario/model/fit";
import type { ReportProgress } from "../compute/progress.ts";
import { present } from "../graphql/loader.ts";
import { watchConvergence } from "./convergence.ts";
import { inRequestTerms } from "./plan/fields.ts";
import { planFit, settleRegion, type Part, type Plan, type Work } from "./plan/plan.ts";
import type { FitSettings } from "./plan/settle.ts";
import type { FitRequest } from "./request.ts";
import {
  backtestResult,
  regionResult,
  singleResult,
  weeklyResult,
  type RegionResult,
  type SingleResult,
  type StoredResult,
} from "./results.ts";
import type { Sources } from "./sources.ts";

export type PartOutput = SingleResult | RegionResult | FitOutcome;

function performPart(work: Work, part: Part, hooks: FitHooks): PartOutput {
  if (work.way === "single") return singleResult(fit(work.job, hooks));
  if (work.way === "stages") return singleResult(fitInStages(work.job, hooks));
  if (work.way === "regions") {
    const region = present(part.region, "The part's region");
    const { observed, ...job } = { ...work.job, ...region.job };
    const regions = [{ name: region.name, observed }];
    const [row] = fitRegions({ ...job, regions, table: work.table }, hooks).rows;
    return regionResult(present(row, "The region's row"), region);
  }
  const jobs = work.way === "weekly" ? planWeeklyRefits(work.job) : planBacktest(work.job);
  return fitPart(present(jobs[part.index], "The part's job"), hooks);
}

function combine(work: Work, outputs: PartOutput[]): StoredResult {
  if (work.way === "regions") return { way: "regions", rows: outputs as RegionResult[] };
  if (work.way === "weekly")
    return weeklyResult(combineWeeklyRefits(work.job, outputs as FitOutcome[]));
  if (work.way === "backtest")
    return backtestResult(combineBacktest(work.job, outputs as FitOutcome[]));
  return outputs[0] as SingleResult;
}

interface Order {
  request: FitRequest;
  sources: Sources;
}

export const fitTasks = {
  settleFit: ({ request, sources }: Order): FitSettings =>
    settleRegion(request, sources, 0).settings,

  planFit: ({ request, sources }: Order): Plan => planFit(request, sources),

  fitPart: ({ work, part }: { work: Work; part: Part }, report: ReportProgress): PartOutput =>
    inRequestTerms(() => performPart(work, part, watchConvergence(report))),

  combineFits: ({ work, outputs }: { work: Work; outputs: PartOutput[] }): StoredResult =>
    combine(work, outputs),
};
