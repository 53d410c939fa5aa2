import { addDays, epiWeekOf, type CalendarDate, type EpiWeek } from "../../calendar/index.ts";
import { InputError } from "../../input-error.ts";
import { momentsOf } from "../../statistics/index.ts";
import { checkFitJob } from "../fit.ts";
import {
  checkDate,
  checkFields,
  checkList,
  checkNumber,
  checkText,
  refuse,
} from "../job/checks.ts";
import type { FitJob } from "../job/job.ts";
import type { FitHooks } from "../monitor.ts";
import type { Estimate, FitResult } from "../result.ts";
import type { FitWarning } from "../warnings.ts";
import { jobAtCutOff, observedSpan } from "./cut-off.ts";
import { fitParts, statusOf, type FitError, type FitOutcome } from "./parts.ts";

export interface WeeklyJob extends FitJob {
  weekly: {
    /** A date in the first week to end a fit on. Two weeks into the data when absent. */
    from?: CalendarDate;
    /** A series to show beside the paths, such as a mobility index. */
    against?: { name: string; dates: CalendarDate[]; values: number[] };
  };
}

export interface WeeklyRefits {
  status: FitResult["status"];
  weeks: (EpiWeek & { objective: number | null; warnings: FitWarning[]; error: FitError | null })[];
  /** For each free parameter, its estimate from the data up to the end of each week. */
  paths: { parameter: string; estimates: (Estimate | null)[] }[];
  /** The other series' mean in each week. */
  against: { name: string; values: (number | null)[] } | null;
}

/** Refits as each whole epidemiological week is added. */
export function refitWeekly(job: WeeklyJob, hooks: FitHooks = {}): WeeklyRefits {
  return combineWeeklyRefits(job, fitParts(planWeeklyRefits(job), hooks));
}

export function planWeeklyRefits(job: WeeklyJob): FitJob[] {
  const { weekly, ...single } = job;
  checkFitJob(single);
  checkWeekly(weekly);
  // Paths need intervals but no draws.
  return weeksOf(job).map(({ end }) => ({ ...jobAtCutOff(single, end, 0), draws: 0 }));
}

export function combineWeeklyRefits(job: WeeklyJob, outcomes: FitOutcome[]): WeeklyRefits {
  const weeks = weeksOf(job);
  const { against } = job.weekly;
  const meanIn = ({ start, end }: EpiWeek): number | null => {
    const values = against?.values.filter(
      (_, i) => against.dates[i] >= start && against.dates[i] <= end,
    );
    return values?.length ? momentsOf(values).mean : null;
  };
  return {
    status: statusOf(outcomes, weeks.length),
    weeks: outcomes.map(({ fit, error }, index) => ({
      ...weeks[index],
      objective: fit?.objective ?? null,
      warnings: fit?.warnings ?? [],
      error,
    })),
    paths: Object.keys(job.free)
      .sort()
      .map((parameter) => ({
        parameter,
        estimates: outcomes.map(
          ({ fit }) => fit?.estimates.find(({ name }) => name === parameter) ?? null,
        ),
      })),
    against: against ? { name: against.name, values: weeks.map(meanIn) } : null,
  };
}

function weeksOf(job: WeeklyJob): EpiWeek[] {
  const { first, last } = observedSpan(job);
  const { from = addDays(first, 13) } = job.weekly;
  if (from < first) refuse("weekly.from", `${first} or later`, from);
  const weeks: EpiWeek[] = [];
  for (let date = epiWeekOf(from).end; date <= last; date = addDays(date, 7)) {
    weeks.push(epiWeekOf(date));
  }
  if (weeks.length > 0) return weeks;
  const message = `The first week ends on ${epiWeekOf(from).end}, after the last observation.`;
  throw new InputError("weekly.from", message);
}

function checkWeekly(value: unknown): void {
  const { from, against } = checkFields("weekly", value, ["from", "against"]);
  if (from !== undefined) checkDate("weekly.from", from);
  if (against === undefined) return;
  const field = "weekly.against";
  const series = checkFields(field, against, ["name", "dates", "values"]);
  checkText(`${field}.name`, series.name);
  const dates = checkList(`${field}.dates`, series.dates);
  const values = checkList(`${field}.values`, series.values);
  dates.forEach((date, index) => checkDate(`${field}.dates[${index}]`, date));
  values.forEach((number, index) => checkNumber(`${field}.values[${index}]`, number));
  if (values.length !== dates.length) refuse(`${field}.values`, "as long as dates", values);
}
