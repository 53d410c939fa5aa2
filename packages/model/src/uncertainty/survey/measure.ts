import type { Output } from "../../language/model.ts";
import type { Ensemble } from "../draws/ensemble.ts";
import { dailyIn } from "../draws/subject.ts";

/** One output of one ensemble. */
export interface Source {
  ensemble: Ensemble;
  output: Output;
}

/** Fills a row from each source's days in one draw. NaN marks a value that the draw lacks. */
export type Reader = (daily: Float64Array[], row: Float64Array) => void;

/** Numbers that are read from every draw, and then summarised one column at a time. */
export interface Measure {
  sources: Source[];
  width: number;
  read: Reader;
  /** Gets a column's values from the draws that ran in every source, and may reorder them. */
  summarise(values: Float64Array): number[];
  /** How many numbers `summarise` gives. */
  summarySize: number;
}

export interface ColumnSummary {
  /** How many draws have a value in the column. */
  draws: number;
  numbers: number[];
}

/** A result that can be had once the survey of its measures has ended. */
export type Later<Result> = () => Result;

export function drawsOf({ sources }: Measure): number {
  return Math.max(...sources.map(({ ensemble }) => ensemble.draws));
}

export function centralDays(sources: Source[]): Float64Array[] {
  return sources.map(({ ensemble: { subject }, output }) =>
    dailyIn(subject.central(), subject, output),
  );
}

export function centralRow({ sources, width, read }: Measure): Float64Array {
  const row = new Float64Array(width);
  read(centralDays(sources), row);
  return row;
}

export function drawnDays(sources: Source[]): Float64Array[] {
  return sources.map(({ ensemble, output }) => dailyIn(ensemble.values, ensemble.subject, output));
}
