import { daysBetween, type CalendarDate } from "../calendar/index.ts";

export interface Summary {
  peak: number;
  /** The first date with the highest value. */
  peakDate: CalendarDate;
  /** The highest value is the last, so the true peak may come later and be higher. */
  stillRising: boolean;
  /** The highest value is the first, so the true peak may have come earlier and been higher. */
  alreadyFalling: boolean;
  final: number;
  finalDate: CalendarDate;
}

export interface Difference {
  absolute: number;
  /** As a share of the baseline's value; null when that is 0. */
  relative: number | null;
}

export interface SummaryDifference {
  /** Null when a curve has no peak within its dates and the two end on different dates. */
  peak: Difference | null;
  /** Days later than the baseline's; null unless both curves peak within their dates. */
  peakDays: number | null;
  /** Null when the two end on different dates. */
  final: Difference | null;
}

/** Null for an empty series. */
export function summarise(dates: CalendarDate[], values: ArrayLike<number>): Summary | null {
  const last = dates.length - 1;
  if (last < 0) return null;
  let highest = 0;
  for (let index = 1; index <= last; index++) {
    if (values[index] > values[highest]) highest = index;
  }
  return {
    peak: values[highest],
    peakDate: dates[highest],
    stillRising: highest === last && last > 0,
    alreadyFalling: highest === 0 && values[last] < values[0],
    final: values[last],
    finalDate: dates[last],
  };
}

export function differenceOf(value: number, baseline: number): Difference {
  const absolute = value - baseline;
  return { absolute, relative: baseline === 0 ? null : absolute / Math.abs(baseline) };
}

/** A curve that ends this far below its peak has died out, and nothing is a share of its end. */
export function hasDiedOut({ peak, final }: Pick<Summary, "peak" | "final">): boolean {
  return Math.abs(final) < 1e-6 * peak;
}

function finalDifference({ final }: Summary, baseline: Summary): Difference {
  const difference = differenceOf(final, baseline.final);
  return hasDiedOut(baseline) ? { ...difference, relative: null } : difference;
}

export function compareSummaries(summary: Summary, baseline: Summary): SummaryDifference {
  const endTogether = summary.finalDate === baseline.finalDate;
  const bothPeaked = [summary, baseline].every((each) => !each.stillRising && !each.alreadyFalling);
  return {
    peak: bothPeaked || endTogether ? differenceOf(summary.peak, baseline.peak) : null,
    peakDays: bothPeaked ? daysBetween(baseline.peakDate, summary.peakDate) : null,
    final: endTogether ? finalDifference(summary, baseline) : null,
  };
}
