import { addDays, daysBetween, epiWeekOf, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { ObservedSeries, SeriesKind } from "./series.ts";

type Points = Pick<ObservedSeries, "dates" | "values">;

export function valuesByDate(series: ObservedSeries): Map<CalendarDate, number> {
  return new Map(series.dates.map((date, at) => [date, series.values[at] ?? NaN]));
}

/** Leaves as gaps the dates on which `valueOn` gives NaN, as any sum with an unknown does. */
export function knownPoints(
  dates: CalendarDate[],
  valueOn: (date: CalendarDate) => number,
): Points {
  const points: Points = { dates: [], values: [] };
  for (const date of dates) {
    const value = valueOn(date);
    if (Number.isNaN(value)) continue;
    points.dates.push(date);
    points.values.push(value);
  }
  return points;
}

function requireKind(series: ObservedSeries, kinds: SeriesKind[], derived: string): void {
  if (kinds.includes(series.kind)) return;
  throw new InputError(
    "series",
    `${derived} needs a series that is ${kinds.join(" or ")}, but "${series.name}" is ${series.kind}.`,
  );
}

function sumOfWeekTo(values: Map<CalendarDate, number>, end: CalendarDate): number {
  let sum = 0;
  for (let back = 0; back < 7; back++) sum += values.get(addDays(end, -back)) ?? NaN;
  return sum;
}

/** Known only where the day before is known too. A fall stays a negative day. */
export function dailyFromCumulative(series: ObservedSeries): ObservedSeries {
  requireKind(series, ["cumulative"], "A daily count");
  const totals = valuesByDate(series);
  const totalOn = (date: CalendarDate): number => totals.get(date) ?? NaN;
  return {
    name: `${series.name} (daily)`,
    kind: "daily",
    measure: series.measure,
    description: `The change in ${series.name} since the day before, where both days are known.`,
    ...knownPoints(series.dates, (date) => totalOn(date) - totalOn(addDays(date, -1))),
  };
}

/** Takes a daily or weekly series, and ends at its first gap, after which no total is known. */
export function cumulativeFromDaily(series: ObservedSeries): ObservedSeries {
  requireKind(series, ["daily", "weekly"], "A running total");
  const step = series.kind === "weekly" ? 7 : 1;
  const first = series.dates[0] ?? "";
  const gap = series.dates.findIndex((date, at) => daysBetween(first, date) !== at * step);
  const dates = gap < 0 ? series.dates : series.dates.slice(0, gap);
  let total = 0;
  return {
    name: `${series.name} (cumulative)`,
    kind: "cumulative",
    measure: series.measure,
    description:
      `The sum of ${series.name} since ${first}; anything earlier is not counted.` +
      (gap < 0 ? "" : ` It ends at the gap after ${dates.at(-1)}.`),
    dates,
    values: series.values.slice(0, dates.length).map((value) => (total += value)),
  };
}

/** The mean of the seven days that end on each date. Of a cumulative series, its daily change. */
export function sevenDayMean(series: ObservedSeries): ObservedSeries {
  requireKind(series, ["daily", "cumulative", "occupancy", "index"], "A 7-day mean");
  const daily = series.kind === "cumulative" ? dailyFromCumulative(series) : series;
  const values = valuesByDate(daily);
  return {
    name: `${daily.name} (7-day mean)`,
    kind: daily.kind,
    measure: null,
    description: `The mean of ${daily.name} over the 7 days to each date, where all 7 are known.`,
    ...knownPoints(daily.dates, (date) => sumOfWeekTo(values, date) / 7),
  };
}

/** What is new in each whole epidemiological week, dated on its Saturday. */
export function weeklySums(series: ObservedSeries): ObservedSeries {
  requireKind(series, ["daily", "cumulative"], "A weekly sum");
  const values = valuesByDate(series);
  const newInWeekTo = (end: CalendarDate): number =>
    series.kind === "daily"
      ? sumOfWeekTo(values, end)
      : (values.get(end) ?? NaN) - (values.get(addDays(end, -7)) ?? NaN);
  const saturdays = series.dates.filter((date) => epiWeekOf(date).end === date);
  return {
    name: `${series.name} (weekly)`,
    kind: "weekly",
    measure: series.measure,
    description: `What ${series.name} adds from Sunday to Saturday, where the whole week is known.`,
    ...knownPoints(saturdays, newInWeekTo),
  };
}

export function per100k(series: ObservedSeries, population: number): ObservedSeries {
  requireKind(series, ["cumulative", "daily", "weekly", "occupancy"], "A rate per 100,000");
  if (!(population > 0 && Number.isFinite(population))) {
    throw new InputError("population", `The population must be above 0, but is ${population}.`);
  }
  return {
    name: `${series.name} (per 100,000)`,
    kind: "index",
    measure: null,
    description: `${series.name} per 100,000 of a population of ${population}.`,
    dates: series.dates,
    values: series.values.map((value) => (value * 100_000) / population),
  };
}

/** `days + 1` values, one for each date of a run from `start`, with null in the gaps. */
export function alignToDays(
  series: ObservedSeries,
  start: CalendarDate,
  days: number,
): (number | null)[] {
  const values = valuesByDate(series);
  return Array.from({ length: days + 1 }, (_, day) => values.get(addDays(start, day)) ?? null);
}
