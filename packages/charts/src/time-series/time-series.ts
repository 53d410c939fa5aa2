import type { CalendarDate } from "@cenario/model/calendar";
import type { ScaleKind } from "../scales/value-scale.ts";

/** All that a chart over time shows. It is plain data, so a server can hand it to a browser. */
export interface TimeSeries {
  /** For those who cannot see the chart. */
  description: string;
  /** The first is drawn on top, so a baseline shows where the others still equal it. */
  lines: LineSeries[];
  observed?: ObservedPoints[];
  limits?: Limit[];
  changes?: ChangeMark[];
  scale?: ScaleKind;
  /** What one person amounts to, if the values count people. A log scale ends there. */
  onePerson?: number | null;
}

export interface DatedValues {
  label: string;
  /** Ascending. */
  dates: readonly CalendarDate[];
  /** Null is a gap. */
  values: readonly (number | null)[];
}

export interface LineSeries extends DatedValues {
  /** For `penOf`. A scenario keeps its pen when others are hidden. */
  pen: number;
  /** Widest first, with a value for each of the line's dates. */
  bands?: NamedBand[];
}

export interface NamedBand {
  label: string;
  lower: readonly (number | null)[];
  upper: readonly (number | null)[];
}

export interface ObservedPoints extends DatedValues {
  /** Drawn in ink without one. */
  pen?: number;
  hollow?: boolean;
}

/** A capacity, which may change by date. */
export interface Limit {
  label: string;
  pen?: number;
  /** Ascending. Each holds until the next, and one with no date has always held. */
  steps: { from: CalendarDate | null; value: number }[];
  zones?: Zone[];
}

/** A stretch of a limit's shares, from `above` up to the next one's. They are in ascending order. */
export interface Zone {
  label: string;
  above: number;
}

export interface ChangeMark {
  label: string;
  pen?: number;
  from: CalendarDate;
  until?: CalendarDate | null;
  rampDays?: number | null;
}
