import type { CalendarDate } from "../../calendar/index.ts";
import type { ViewPlan } from "../../compare/index.ts";
import type { Output } from "../../language/model.ts";
import type { Member } from "./member.ts";
import type { Figure } from "./result.ts";

/** Turns one output's days, of the central run or of a draw, into what is shown. */
export interface Lens {
  output: Output;
  dates: CalendarDate[];
  figure: Figure;
  valueAt(daily: Float64Array, position: number): number;
  /** Without `into`, the result lasts until the lens is next used. */
  series(daily: Float64Array, into?: Float64Array): Float64Array;
  summary(daily: Float64Array): { peak: number; peakDay: number; stillRising: boolean };
  read(daily: Float64Array, figure: Figure): number;
}

export interface LensPair {
  baseline: Lens;
  other: Lens;
}

/** `peakDay` counts from the plan's first date. Null when there is nothing to show. */
export function lensOf(member: Member, output: Output | null, plan: ViewPlan): Lens | null {
  const { dates, days, lag } = plan;
  if (!output || dates.length === 0) return null;
  const scale = output.kind === "index" ? 1 : member.scale;
  const offsets = Int32Array.from(days);
  const last = offsets.length - 1;
  const shown = new Float64Array(offsets.length);
  // These are `viewSeries` and `summarise` with no new array, as they run many times for each draw.
  const valueAt = (daily: Float64Array, k: number): number =>
    scale * (lag === 0 ? daily[offsets[k]] : daily[offsets[k]] - daily[offsets[k] - lag]);
  const series = (daily: Float64Array, into: Float64Array = shown): Float64Array => {
    for (let k = 0; k <= last; k++) into[k] = valueAt(daily, k);
    return into;
  };
  const summary: Lens["summary"] = (daily) => {
    let highest = 0;
    let peak = valueAt(daily, 0);
    for (let k = 1; k <= last; k++) {
      const value = valueAt(daily, k);
      if (value <= peak) continue;
      highest = k;
      peak = value;
    }
    const stillRising = highest === last && last > 0;
    return { peak, peakDay: offsets[highest] - offsets[0], stillRising };
  };
  const read: Lens["read"] = (daily, figure) =>
    figure === "final" ? valueAt(daily, last) : summary(daily).peak;
  const figure = output.kind === "cumulative" && lag === 0 ? "final" : "peak";
  return { output, dates, figure, valueAt, series, summary, read };
}

export function sharedPart(plan: ViewPlan, other: ViewPlan): ViewPlan {
  const shared = new Set(other.dates);
  return {
    dates: plan.dates.filter((date) => shared.has(date)),
    days: plan.days.filter((_, k) => shared.has(plan.dates[k])),
    lag: plan.lag,
  };
}

/** Two lenses on the same calendar dates, whenever each scenario starts. */
export function lensPair(
  members: [Member, Member],
  outputOf: (member: Member) => Output | null,
  plan: "view" | "daily",
): LensPair | null {
  const [baseline, other] = members.map((member, k) =>
    lensOf(member, outputOf(member), sharedPart(member[plan], members[1 - k][plan])),
  );
  return baseline && other ? { baseline, other } : null;
}

export function writeDifference(
  { baseline, other }: LensPair,
  daily: Float64Array[],
  into: Float64Array,
): void {
  const subtracted = baseline.series(daily[0]);
  other.series(daily[1], into);
  for (let k = 0; k < into.length; k++) into[k] -= subtracted[k];
}
