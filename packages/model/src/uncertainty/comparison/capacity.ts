import { bedsOn, overflowOf, viewSeries, type Overflow } from "../../compare/index.ts";
import { momentsOf } from "../../statistics/index.ts";
import { chanceOf, surveyFigures } from "../survey/figures.ts";
import { centralDays, type Later } from "../survey/measure.ts";
import { rounded } from "../survey/rounding.ts";
import { asDates, inWholeDays } from "./dates.ts";
import type { Member } from "./member.ts";
import type { DrawnMember } from "./pairing.ts";
import type { CapacityResult } from "./result.ts";
import type { Inquiry } from "./series.ts";

const FIGURES = ["overflows", "firstDay", "daysOver", "shortfall", "atHorizon"] as const;

/** What `overflowOf` tells, in numbers and without looking the beds up anew for every draw. */
function overflowFigures(
  demand: Float64Array,
  beds: Float64Array,
): [number, number, number, number, number] {
  let firstDay = NaN;
  let daysOver = 0;
  let shortfall = 0;
  let highest = 0;
  for (let day = 0; day < demand.length; day++) {
    if (demand[day] > demand[highest]) highest = day;
    if (demand[day] <= beds[day]) continue;
    if (daysOver++ === 0) firstDay = day;
    shortfall = Math.max(shortfall, demand[day] - beds[day]);
  }
  const atHorizon = Number(highest > 0 && highest === demand.length - 1);
  return [Number(daysOver > 0), firstDay, daysOver, shortfall, atHorizon];
}

/** Null when the beds are unknown on every date of the view. */
export function surveyCapacity(
  { survey, interval }: Inquiry,
  { own, daily: plan }: DrawnMember,
  { capacity, output, beds }: Member["loads"][number],
): Later<CapacityResult> | null {
  const known = bedsOn(beds, plan.dates);
  if (known.every((count) => count === null)) return null;
  const limits = Float64Array.from(known, (count) => count ?? Infinity);
  const [first] = plan.days;
  const sources = [{ ensemble: own, output }];
  const figures = surveyFigures(survey, sources, {
    names: FIGURES,
    read: ([daily]) => overflowFigures(daily.subarray(first, first + limits.length), limits),
    interval,
  });
  const sharesOver = survey.add({
    sources,
    width: limits.length,
    read: ([daily], row) => {
      for (let k = 0; k < limits.length; k++) row[k] = daily[first + k] > limits[k] ? 1 : 0;
    },
    summarySize: 1,
    summarise: (over) => [rounded(momentsOf(over).mean)],
  });
  return () => {
    const probabilityByDay = sharesOver().map((share, day) =>
      share && known[day] !== null ? share.numbers[0] : null,
    );
    const { overflows, firstDay, daysOver, shortfall, atHorizon } = figures();
    const risk = overflows.spread &&
      daysOver.spread &&
      shortfall.spread && {
        probability: overflows.spread.mean,
        from: plan.dates[0],
        probabilityByDay,
        firstDayOver: asDates(plan.dates[0], firstDay.spread),
        daysOver: inWholeDays(daysOver.spread),
        largestShortfall: shortfall.spread,
      };
    const demand = viewSeries(plan, centralDays(sources)[0]);
    const central = overflowOf(plan.dates, demand, beds) as Overflow;
    return { capacity, output: output.name, central, peakAtHorizon: chanceOf(atHorizon), risk };
  };
}
