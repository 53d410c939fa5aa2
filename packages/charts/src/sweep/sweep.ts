import type { CalendarDate } from "@cenario/model/calendar";
import type { ScaleKind } from "../scales/value-scale.ts";

export interface LeverAxis {
  label: string;
  /** Two or more, rising, and evenly spaced on their scale. */
  values: number[];
  scale: ScaleKind;
  /** When given, the values are days from it. */
  start?: CalendarDate;
}

interface Sweep {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  x: LeverAxis;
  /** Names the results. */
  label: string;
  /** The results are shares from 0 to 1, of which more is better. */
  shares?: boolean;
  /** By row from the bottom, then by column. Null where there is no result. */
  results: (number | null)[][];
  /** Results to doubt, which get a ring, and the legend's words for them. */
  doubts: { cells: (boolean | null)[][]; label: string };
  /** The legend's words for a cell with no result. */
  gapLabel: string;
}

export interface SweepCurve extends Sweep {
  kind: "curve";
  /** 1 if the results count people, under which a log scale shows nothing. */
  onePerson?: number;
  limits: { value: number; label: string }[];
  /** Stretches of the lever to shade. */
  ranges: { spans: { from: number; to: number }[]; label: string };
  /** A value of the lever to point out. */
  mark?: { value: number; label: string };
}

export interface HeatMap extends Sweep {
  kind: "heat-map";
  y: LeverAxis;
  /** Lines of points, each as values of `x` and `y`. */
  contour: { lines: number[][][]; label: string };
}

/** Results span so many times over that only a logarithm tells the small ones apart. */
export const LOG_FROM_RATIO = 100;
