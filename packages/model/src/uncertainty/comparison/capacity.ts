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
  demand: number[],
  beds: number[],
): Record<(typeof FIGURES)[number], number> {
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
  return { overflows: Number(daysOver > 0), firstDay, daysOver, shortfall, atHorizon };
}

/** Null when the beds are unknown on every date of the view. */
export function surveyCapacity(
  { survey, interval }: Inquiry,
  { own, daily: plan }: DrawnMember,
  { capacity, output, beds }: Member["loads"][number],
): Later<CapacityResult> | null {
  const known = bedsOn(beds, plan.dates);
  if (known.every((count) => count === null)) return null;
  const limits = known.map((count) => count ?? Infinity);
  const sources = [{ ensemble: own, output }];
  const figures = surveyFigures(survey, sources, {
    names: FIGURES,
    read: ([daily]) => overflowFigures(viewSeries(plan, daily), limits),
    interval,
  });
  const probabilityByDay: (number | null)[] = [];
  survey.add({
    sources,
    width: limits.length,
    read: ([daily], row) =>
      plan.days.forEach((day, k) => (row[k] = Number(daily[day] > limits[k]))),
    take: (day, over) => {
      probabilityByDay[day] = known[day] === null ? null : rounded(momentsOf(over).mean);
    },
  });
  return () => {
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
