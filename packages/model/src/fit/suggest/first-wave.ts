import { daysBetween, type CalendarDate } from "../../calendar/index.ts";
import type { ObservedSeries } from "../../observations/series.ts";

/** Two whole weeks, which evens out weekends and single late reports. */
const SMOOTHING_DAYS = 14;
const RECEDED = 0.7;
const RETURNED = 1.5;
/** A rise to less than this share of the highest level is too small to be a wave. */
const LEAST_WAVE = 0.05;

/** The low point between the first wave and the second, or null if the series shows only one. */
export function firstWaveEnd(series: ObservedSeries): CalendarDate | null {
  const levels = levelsOf(series);
  const least = LEAST_WAVE * levels.reduce((most, level) => Math.max(most, level), 0);
  let peak = 0;
  let trough: number | null = null;
  for (const [index, level] of levels.entries()) {
    if (trough === null) {
      peak = Math.max(peak, level);
      if (peak > least && level < RECEDED * peak) trough = index;
    } else if (level < levels[trough]) trough = index;
    else if (level > Math.max(least, RETURNED * levels[trough])) return series.dates[trough];
  }
  return null;
}

/** On each date, the recent mean of a level, or of what a total adds in a day. */
function levelsOf({ kind, dates, values }: ObservedSeries): number[] {
  let from = 0;
  return dates.map((date, to) => {
    while (daysBetween(dates[from], date) > SMOOTHING_DAYS && from + 1 < to) from++;
    if (from === to) return 0;
    if (kind === "cumulative") return (values[to] - values[from]) / daysBetween(dates[from], date);
    return values.slice(from + 1, to + 1).reduce((sum, value) => sum + value) / (to - from);
  });
}
