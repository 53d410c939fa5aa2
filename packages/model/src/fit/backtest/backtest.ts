import { addDays, daysBetween, type CalendarDate } from "../../calendar/index.ts";
import { InputError } from "../../input-error.ts";
import { HUB_LEVELS } from "../../scores/index.ts";
import { checkFitJob } from "../fit.ts";
import { checkDate, checkFields, checkInteger, checkList, refuse } from "../job/checks.ts";
import type { FitJob } from "../job/job.ts";
import { modelOf } from "../job/model-of.ts";
import type { FitHooks } from "../monitor.ts";
import { targetsOf } from "../problem/targets.ts";
import type { FitResult } from "../result.ts";
import { jobAtCutOff, observedSpan } from "../ways/cut-off.ts";
import { fitParts, statusOf, type FitError, type FitOutcome } from "../ways/parts.ts";
import { errorsAhead, type ErrorsAhead, type Prediction } from "./errors-ahead.ts";
import { naiveForecast } from "./naive.ts";

export interface BacktestJob extends FitJob {
  backtest: {
    /** How far to forecast from each cut-off. */
    days?: number;
    /** The last date of each fit. Without them, cut-offs roll back from the end of the data. */
    cutOffs?: CalendarDate[];
    /** Days between rolling cut-offs. */
    every?: number;
  };
}

export interface CutOff {
  date: CalendarDate;
  parameters: Record<string, number> | null;
  undetermined: string[];
  predictions: Prediction[];
  error: FitError | null;
}

export interface Backtest {
  status: FitResult["status"];
  byDaysAhead: ErrorsAhead[];
  /** Of each prediction's quantiles. */
  levels: readonly number[];
  cutOffs: CutOff[];
}

const DEFAULT_DAYS = 14;
const DEFAULT_EVERY = 7;
const LEAST_DAYS_FITTED = 14;

/** Fits up to each cut-off, forecasts the days after it, and scores the forecasts. */
export function backtest(job: BacktestJob, hooks: FitHooks = {}): Backtest {
  return combineBacktest(job, fitParts(planBacktest(job), hooks));
}

export function planBacktest(job: BacktestJob): FitJob[] {
  const { backtest: options, ...single } = job;
  checkFitJob(single);
  checkOptions(options);
  const { last } = observedSpan(job);
  const { lastObserved } = job.inherit ?? {};
  return cutOffsOf(job).map((cutOff) => {
    if (lastObserved !== undefined && lastObserved > cutOff) {
      const message = `The inherited values were fitted to data up to ${lastObserved}, which would leak into the forecast from ${cutOff}.`;
      throw new InputError("inherit.lastObserved", message);
    }
    const days = Math.min(options.days ?? DEFAULT_DAYS, daysBetween(cutOff, last));
    return jobAtCutOff(single, cutOff, days);
  });
}

export function combineBacktest(job: BacktestJob, outcomes: FitOutcome[]): Backtest {
  const parts = planBacktest(job);
  const status = statusOf(outcomes, parts.length);
  const cutOffs = cutOffsOf(job).map((date, index): CutOff => {
    const { fit, error } = outcomes[index];
    const failure = fit?.warnings.find(({ code }) => code === "forecast-failed");
    return {
      date,
      parameters: fit?.parameters ?? null,
      undetermined: fit?.undetermined ?? [],
      predictions: fit ? predictionsOf(parts[index], fit, date) : [],
      error: failure ? { field: "backtest.days", message: failure.message } : error,
    };
  });
  const byDaysAhead = errorsAhead(cutOffs.flatMap(({ predictions }) => predictions));
  return { status, byDaysAhead, levels: HUB_LEVELS, cutOffs };
}

function predictionsOf(part: FitJob, fit: FitResult, cutOff: CalendarDate): Prediction[] {
  return targetsOf(modelOf(part.model), part).flatMap((target, series) => {
    const naive = naiveForecast(target);
    return fit.series[series].forecast.map((point, index) => ({
      output: target.output,
      daysAhead: daysBetween(cutOff, point.date),
      naive: naive[index],
      ...point,
    }));
  });
}

function cutOffsOf(job: BacktestJob): CalendarDate[] {
  const { days = DEFAULT_DAYS, every = DEFAULT_EVERY, cutOffs } = job.backtest;
  const { first, last } = observedSpan(job);
  for (const [index, date] of (cutOffs ?? []).entries()) {
    if (date <= first || date >= last) {
      refuse(`backtest.cutOffs[${index}]`, `after ${first} and before ${last}`, date);
    }
  }
  if (cutOffs) return [...new Set(cutOffs)].sort();

  const earliest = addDays(first, LEAST_DAYS_FITTED - 1);
  const dates: CalendarDate[] = [];
  for (let date = addDays(last, -days); date >= earliest; date = addDays(date, -every)) {
    dates.unshift(date);
  }
  if (dates.length > 0) return dates;
  const message = `The data are too short to fit ${LEAST_DAYS_FITTED} days and forecast ${days}. Forecast fewer, or give cutOffs.`;
  throw new InputError("backtest.days", message);
}

function checkOptions(value: unknown): void {
  const { days, every, cutOffs } = checkFields("backtest", value, ["days", "cutOffs", "every"]);
  if (days !== undefined) checkInteger("backtest.days", days, 1, 365);
  if (every !== undefined) checkInteger("backtest.every", every, 1, 365);
  if (cutOffs === undefined) return;
  const dates = checkList("backtest.cutOffs", cutOffs);
  if (dates.length === 0) refuse("backtest.cutOffs", "one date or more", dates);
  dates.forEach((date, index) => checkDate(`backtest.cutOffs[${index}]`, date));
}
