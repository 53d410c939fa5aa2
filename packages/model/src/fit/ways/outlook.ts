import { addDays, daysBetween, type CalendarDate } from "../../calendar/index.ts";
import { createRunner } from "../../scenario/create-runner.ts";
import { InputError } from "../../input-error.ts";
import type { Capacity, Model, Output } from "../../language/model.ts";
import { sampleQuantiles } from "../../statistics/index.ts";
import { WIDE_FACTOR } from "../honesty/verdict.ts";
import { checkChoice, checkFields, checkInteger, checkList } from "../job/checks.ts";
import type { FitJob } from "../job/job.ts";
import { modelOf } from "../job/model-of.ts";
import { scenarioOf } from "../problem/scenario-of.ts";
import type { FitResult } from "../result.ts";

export interface TableOptions {
  /** Outputs or named expressions, such as R0, to read on the last date fitted. */
  values?: string[];
  /** Outputs whose peaks to find, besides those that load beds. */
  peaks?: string[];
  /** How many days past the last date fitted to look for them. */
  days?: number;
}

/** A number that follows from a fit, with a range that holds its extremes and 95% of its draws. */
export interface Derived {
  value: number;
  interval: [number, number] | null;
  determined: boolean;
}

export interface Peak extends Derived {
  output: string;
  /** The beds that the output loads, if any. */
  capacity: Capacity | null;
  date: CalendarDate;
  /** The 14 days around the date. */
  window: [CalendarDate, CalendarDate];
  dateInterval: [CalendarDate, CalendarDate] | null;
  /** The highest value is the last, so the true peak may be later and higher. */
  stillRising: boolean;
}

export interface Outlook {
  values: (Derived & { name: string })[];
  peaks: Peak[];
}

const DEFAULT_DAYS = 730;
/** A number that rests on undetermined parameters counts only if they barely move it. */
const FACTOR_ON_A_RIDGE = 1.1;

export function checkTable(model: Model, value: unknown): void {
  const table = checkFields("table", value, ["values", "peaks", "days"]);
  const names = [...new Set([...model.outputs, ...model.expressions].map(({ name }) => name))];
  for (const key of ["values", "peaks"]) {
    for (const [index, name] of checkList(`table.${key}`, table[key] ?? []).entries()) {
      checkChoice(`table.${key}[${index}]`, name, names);
    }
  }
  if (table.days !== undefined) checkInteger("table.days", table.days, 1, 1825);
}

/** What a fit implies if nothing changes. */
export function outlookOf(job: FitJob, fit: FitResult, table: TableOptions): Outlook {
  const model = withExpressionsAsOutputs(modelOf(job.model));
  const { values = [], peaks = [], days = DEFAULT_DAYS } = table;
  const peaked = model.outputs.filter(({ name, capacity }) => capacity || peaks.includes(name));
  const outputs = [...new Set([...values, ...peaked.map(({ name }) => name)])];
  if (outputs.length === 0) return { values: [], peaks: [] };
  const lastDay = daysBetween(job.start, fit.window.last);
  const readings = readRuns(model, job, fit, outputs, lastDay, lastDay + days);
  const derive = (sample: number[]): Derived => derivedFrom(sample, fit);
  const dateOf = (day: number): CalendarDate => addDays(job.start, Math.round(day));
  return {
    values: values.map((name) => ({ name, ...derive(readings[outputs.indexOf(name)].onLastDay) })),
    peaks: peaked.map(({ name, capacity }) => {
      const { heights, peakDays } = readings[outputs.indexOf(name)];
      const { value: day, interval } = derive(peakDays);
      const height = derive(heights);
      const stillRising = day === lastDay + days;
      return {
        output: name,
        capacity,
        ...height,
        determined: height.determined && !stillRising,
        date: dateOf(day),
        window: [dateOf(day - 7), dateOf(day + 6)],
        dateInterval: interval && [dateOf(interval[0]), dateOf(interval[1])],
        stillRising,
      };
    }),
  };
}

/** Each list starts with the best fit's reading, and goes on with the extremes' and draws'. */
function readRuns(
  model: Model,
  job: FitJob,
  { draws, extremes, parameters }: FitResult,
  outputs: string[],
  lastDay: number,
  days: number,
): Record<"onLastDay" | "heights" | "peakDays", number[]>[] {
  const runner = createRunner(model, scenarioOf(job, days), { vary: draws.parameters, outputs });
  const cells = new Float64Array(outputs.length * (days + 1));
  const readings: ReturnType<typeof readRuns> = outputs.map(() => {
    return { onLastDay: [], heights: [], peakDays: [] };
  });
  const best = draws.parameters.map((name) => parameters[name]);
  for (const row of [best, ...extremes, ...draws.rows]) {
    const failure = runner.run(row, cells);
    if (failure) throw new InputError("table.days", `The fit can't be run on. ${failure.reason}`);
    readings.forEach(({ onLastDay, heights, peakDays }, index) => {
      const curve = cells.subarray(index * (days + 1), (index + 1) * (days + 1));
      const height = Math.max(...curve);
      onLastDay.push(curve[lastDay]);
      heights.push(height);
      peakDays.push(curve.indexOf(height));
    });
  }
  return readings;
}

function derivedFrom(readings: number[], fit: FitResult): Derived {
  const [value] = readings;
  const allowed = readings.slice(0, 1 + fit.extremes.length);
  const drawn = readings.slice(allowed.length);
  if (drawn.length === 0) return { value, interval: null, determined: false };
  const [low, high] = sampleQuantiles(drawn, [0.025, 0.975]);
  const isOnRidge = fit.warnings.some(({ code }) => code.endsWith("undetermined"));
  // Few draws fall at the far end of a ridge, though the data allow it as much as the middle.
  const interval: [number, number] = [Math.min(low, ...allowed), Math.max(high, ...allowed)];
  const factor = Math.max(interval[1] / interval[0], interval[0] / interval[1]);
  const isNarrow = factor > 0 && factor <= (isOnRidge ? FACTOR_ON_A_RIDGE : WIDE_FACTOR);
  return { value, interval, determined: isNarrow || interval[0] === interval[1] };
}

function withExpressionsAsOutputs(model: Model): Model {
  const added = model.expressions
    .filter(({ name }) => !model.outputs.some((output) => output.name === name))
    .map((expression): Output => {
      const unlabelled = { label: expression.name, unit: "", measure: null, capacity: null };
      return { ...expression, ...unlabelled, kind: "index" };
    });
  return { ...model, outputs: [...model.outputs, ...added] };
}
