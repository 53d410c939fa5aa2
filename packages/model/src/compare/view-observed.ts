import { addDays, epiWeekOf, type CalendarDate } from "../calendar/index.ts";
import type { View } from "./view.ts";

export interface Points {
  dates: CalendarDate[];
  values: number[];
}

/** Observed levels under the same view as a run. A period with an end missing stays a gap. */
export function viewObserved(levels: Points, view: View): Points {
  const { from, to, period = "day", quantity = "level" } = view;
  const byDate = new Map(levels.dates.map((date, index) => [date, levels.values[index]]));
  const points: Points = { dates: [], values: [] };
  for (const [date, level] of byDate) {
    if ((from && date < from) || (to && date > to)) continue;
    if (period === "epi-week" && epiWeekOf(date).end !== date) continue;
    const before = quantity === "level" ? 0 : byDate.get(addDays(date, period === "day" ? -1 : -7));
    if (before === undefined) continue;
    points.dates.push(date);
    points.values.push(level - before);
  }
  return points;
}
