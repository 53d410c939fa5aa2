import type { CalendarDate } from "../../calendar/index.ts";
import type { Overflow } from "../../compare/index.ts";
import type { Capacity } from "../../language/model.ts";
import type { ChaosReport } from "../chaos/chaos.ts";
import type { FailedDraws } from "../draws/failures.ts";
import type { Sensitivity } from "../sensitivity/sensitivity.ts";
import type { Curve } from "../survey/band.ts";
import type { Density } from "../survey/density.ts";
import type { Chance, Estimate, Spread } from "../survey/figures.ts";
import type { Method } from "../uncertainty.ts";

/** Plain JSON, with all that a comparison page shows. */
export interface Comparison {
  per100k: boolean;
  interval: number;
  scenarios: ScenarioResult[];
  /** What made the paired draws. Null when nothing is uncertain. */
  pairedMethod: Method | null;
  /** Row i, column j: whether scenario i has the lower figure, for the finding's output. */
  beats: (Chance | null)[][];
  /** Null when no scenario has a date in the view. */
  finding: Finding | null;
}

export interface ScenarioResult {
  dates: CalendarDate[];
  /** Null for a scenario with no uncertainty. */
  draws: DrawsReport | null;
  /** For each output asked. Null when the model has no such output, or the view no dates. */
  series: (SeriesResult | null)[];
  capacity: CapacityResult[];
  /** Null unless asked for and uncertain. */
  sensitivity: Sensitivity | null;
  /** Null for the baseline, and for a scenario that shares no date with it. */
  versusBaseline: VersusBaseline | null;
}

export interface DrawsReport {
  /** The method that gave the results, which is sampling after a handover. */
  method: Method;
  count: number;
  seed: number;
  failed: FailedDraws;
  /** Null unless chaos was asked for. */
  chaos: ChaosReport | null;
  /** Parameters whose own value lies outside their draws, so the band may miss the central run. */
  offCentre: string[];
}

/** The spread's dates are rounded to whole days. */
export interface DateEstimate {
  central: CalendarDate | null;
  spread: { lower: CalendarDate; median: CalendarDate; upper: CalendarDate } | null;
}

export interface SeriesResult extends Curve {
  /** As this scenario's model names it. */
  output: string;
  final: Estimate;
  /** Of each draw's own curve. */
  peak: Estimate;
  peakDate: DateEstimate;
  /** The highest value is the last, so the true peak may come later and be higher. */
  peakAtHorizon: Chance;
  densities: (Density & { date: CalendarDate })[];
}

/** Day by day and in beds, over the view's dates. */
export interface CapacityResult {
  capacity: Capacity;
  output: string;
  central: Overflow;
  /** Demand is highest on the last day, so the shortfall may yet grow. */
  peakAtHorizon: Chance;
  /** Null with no uncertainty, or when every draw failed. */
  risk: {
    probability: number;
    /** The date of the first entry of `probabilityByDay`. */
    from: CalendarDate;
    /** Null on days when the beds are unknown. */
    probabilityByDay: (number | null)[];
    /** Among the draws that overflow. */
    firstDayOver: DateEstimate["spread"];
    daysOver: Spread;
    largestShortfall: Spread;
  } | null;
}

/** A total is judged by where it ends, and anything else by its peak. */
export type Figure = "final" | "peak";

/** A figure of one scenario less the same figure of another, draw by draw. */
export interface FigureChange {
  /** The two figures at the central parameters. */
  baseline: number;
  value: number;
  absolute: Estimate;
  /** As a share of the baseline's figure. Null when that is 0. */
  relative: Estimate | null;
  /** Figures within the solver's accuracy of each other are neither lower nor higher. */
  lower: Chance;
  higher: Chance;
}

export interface DifferenceResult extends Curve {
  final: FigureChange;
  peak: FigureChange;
  /** Days later than the baseline's. Null for totals, and while a central run is still rising. */
  peakDays: Estimate | null;
  /** Either curve is highest on the last shared date. */
  peakAtHorizon: Chance;
}

/** The baseline's total less the scenario's: negative when the scenario has more. */
export interface Averted {
  output: string;
  date: CalendarDate;
  count: Estimate;
  share: Estimate | null;
}

export type Caveat = "different-models" | "different-populations" | "different-dates";

/** Everything here is on the dates that both scenarios have. */
export interface VersusBaseline {
  dates: CalendarDate[];
  /** For each output asked. Null when either model lacks it. */
  differences: (DifferenceResult | null)[];
  /** Null when either model has no such total. */
  averted: { cases: Averted | null; deaths: Averted | null };
  caveats: Caveat[];
}

interface FindingSubject {
  /** An index into the scenarios. */
  scenario: number;
  output: string;
  figure: Figure;
  /** The last date that the figure takes in. */
  date: CalendarDate;
  /** The figure is a peak that the central run hasn't reached by that date. */
  atHorizon: boolean;
}

/** The headline, for a page to put into words. */
export type Finding =
  | (FindingSubject & { kind: "level"; value: Estimate })
  | (FindingSubject & {
      kind: "difference";
      /** `unclear` when the interval holds both signs. */
      direction: "lower" | "higher" | "same" | "unclear";
      change: FigureChange;
      caveats: Caveat[];
    });
