import type { CalendarDate } from "../calendar/index.ts";
import { cumulativeFromDaily, knownPoints, valuesByDate } from "./derive.ts";
import type { Measure, ObservedSeries, SeriesKind } from "./series.ts";

/**
 * The series to draw against a model's output, derived if none is published, or null if it cannot
 * be. Of several that would do, the first is taken.
 */
export function seriesFor(
  series: ObservedSeries[],
  wanted: { measure: Measure; kind: "cumulative" | "occupancy" },
): ObservedSeries | null {
  const find = (kind: SeriesKind): ObservedSeries | undefined =>
    series.find((one) => one.measure === wanted.measure && one.kind === kind && one.dates.length);
  const published = find(wanted.kind);
  if (published) return published;
  if (wanted.kind === "occupancy") return wanted.measure === "active" ? activeCases(series) : null;
  const increments = find("daily") ?? find("weekly");
  return increments ? cumulativeFromDaily(increments) : null;
}

function activeCases(series: ObservedSeries[]): ObservedSeries | null {
  const [cases, deaths, recovered] = (["cases", "deaths", "recovered"] as const).map((measure) =>
    seriesFor(series, { measure, kind: "cumulative" }),
  );
  if (!cases || !deaths || !recovered) return null;
  const casesOn = valuesByDate(cases);
  const deathsOn = zeroUntilFirstReport(deaths);
  const recoveredOn = zeroUntilFirstReport(recovered);
  const points = knownPoints(
    cases.dates,
    (date) => (casesOn.get(date) ?? NaN) - deathsOn(date) - recoveredOn(date),
  );
  if (points.dates.length === 0) return null;
  return {
    name: "active",
    kind: "occupancy",
    measure: "active",
    description:
      `${cases.name} − ${deaths.name} − ${recovered.name}, on dates where all three are known. ` +
      `Deaths and recoveries count as 0 before they are first reported ` +
      `(${deaths.dates[0]} and ${recovered.dates[0]}).`,
    ...points,
  };
}

function zeroUntilFirstReport(series: ObservedSeries): (date: CalendarDate) => number {
  const values = valuesByDate(series);
  const first = series.dates[0] ?? "";
  return (date) => (date < first ? 0 : (values.get(date) ?? NaN));
}
