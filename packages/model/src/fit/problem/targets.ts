import { addDays, daysBetween } from "../../calendar/index.ts";
import { InputError } from "../../input-error.ts";
import type { Model } from "../../language/model.ts";
import type { SeriesKind } from "../../observations/series.ts";
import type { DailyValues, FitJob, Observations } from "../job/job.ts";
import { warnings, type FitWarning } from "../warnings.ts";

/** One observation: the output on `day`, less the output on day `since` unless that is null. */
export interface Term {
  day: number;
  since: number | null;
  observed: number;
}

/** An observed series in the form in which it is compared with its output. */
export interface Target {
  output: string;
  /** `new` is what a cumulative output adds over each term's days. */
  comparedAs: "cumulative" | "new" | "level";
  weight: number;
  terms: Term[];
  /** The terms after the job's window. */
  later: Term[];
  warnings: FitWarning[];
}

export function isLikelihood({ objective }: FitJob): boolean {
  return objective === "poisson" || objective === "negative-binomial";
}

export function observationsOf(series: DailyValues | Observations): Observations {
  return Array.isArray(series) ? { values: series } : series;
}

export function targetsOf(model: Model, job: FitJob): Target[] {
  return model.outputs
    .filter(({ name }) => Object.hasOwn(job.observed, name))
    .map(({ name, kind }) => targetOf(job, name, kind));
}

function targetOf(job: FitJob, output: string, outputKind: SeriesKind): Target {
  const { values, kind = outputKind, weight = 1 } = observationsOf(job.observed[output]);
  const field = `observed.${output}`;
  const period = kind === "daily" ? 1 : kind === "weekly" ? 7 : null;
  if (period !== null && outputKind !== "cumulative") {
    const advice = "Leave kind out to compare them day by day.";
    const message = `${kind} counts need a cumulative output, and ${output} is not one. ${advice}`;
    throw new InputError(`${field}.kind`, message);
  }
  if (isLikelihood(job) && kind === "index") {
    throw new InputError(field, `${job.objective} is for counts, and ${output} is an index.`);
  }

  const seen = values.flatMap((observed, day): Term[] =>
    observed === null ? [] : [{ day, since: period === null ? null : day - period, observed }],
  );
  const usesIncrements = kind === "cumulative" && isLikelihood(job);
  const all = usesIncrements ? incrementsOf(seen) : seen;
  const { first = job.start, last } = job.window ?? {};
  const firstDay = daysBetween(job.start, first);
  const lastDay = last === undefined ? Infinity : daysBetween(job.start, last);
  const isInWindow = ({ day }: Term): boolean => day >= firstDay && day <= lastDay;
  const precedesStart = ({ since }: Term): boolean => since !== null && since < 0;
  const usable = all.filter(
    (term) => !precedesStart(term) && !(isLikelihood(job) && term.observed < 0),
  );

  const terms = usable.filter(isInWindow);
  if (terms.length === 0) throw new InputError(field, `${field} has no observation to fit.`);
  const counts = kind === "cumulative" ? incrementsOf(seen) : kind === "index" ? [] : seen;
  const falls = counts.filter((term) => isInWindow(term) && term.observed < 0);
  const early = all.filter((term) => isInWindow(term) && precedesStart(term));
  return {
    output,
    comparedAs:
      period !== null || usesIncrements ? "new" : kind === "cumulative" ? "cumulative" : "level",
    weight,
    terms,
    later: usable.filter(({ day }) => day > lastDay),
    warnings: dataWarnings(job, output, falls, early),
  };
}

/** What is new between neighbouring observations, however long the gap between them. */
function incrementsOf(totals: Term[]): Term[] {
  return totals.slice(1).map(({ day, observed }, before) => ({
    day,
    since: totals[before].day,
    observed: observed - totals[before].observed,
  }));
}

function dataWarnings(job: FitJob, output: string, falls: Term[], early: Term[]): FitWarning[] {
  const datesOf = (terms: Term[]): string[] => terms.map(({ day }) => addDays(job.start, day));
  const found: FitWarning[] = [];
  if (falls.length > 0) {
    const total = falls.reduce((sum, { observed }) => sum - observed, 0);
    const warn = isLikelihood(job) ? warnings.fallsLeftOut : warnings.fallsKept;
    found.push(warn(output, datesOf(falls), total));
  }
  if (early.length > 0) found.push(warnings.beforeStart(output, datesOf(early)));
  return found;
}
