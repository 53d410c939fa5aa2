import type { CalendarDate } from "../calendar/index.ts";

/** Steps in date order; each holds until the next. A first step with no date has always held. */
export type Beds = { from: CalendarDate | null; beds: number }[];

export interface Overflow {
  firstDayOver: CalendarDate | null;
  daysOver: number;
  /** The most beds missing on one day, or 0. */
  largestShortfall: number;
  largestShortfallDate: CalendarDate | null;
}

/** Null on dates before the first step, when the capacity is unknown. */
export function bedsOn(beds: Beds, dates: CalendarDate[]): (number | null)[] {
  return dates.map((date) => beds.findLast(({ from }) => !from || from <= date)?.beds ?? null);
}

/** `demand` is daily. Null when the capacity is unknown on every date. */
export function overflowOf(
  dates: CalendarDate[],
  demand: ArrayLike<number>,
  beds: Beds,
): Overflow | null {
  const capacities = bedsOn(beds, dates);
  if (capacities.every((capacity) => capacity === null)) return null;
  const overflow: Overflow = {
    firstDayOver: null,
    daysOver: 0,
    largestShortfall: 0,
    largestShortfallDate: null,
  };
  capacities.forEach((capacity, day) => {
    if (capacity === null || demand[day] <= capacity) return;
    overflow.firstDayOver ??= dates[day];
    overflow.daysOver++;
    if (demand[day] - capacity > overflow.largestShortfall) {
      overflow.largestShortfall = demand[day] - capacity;
      overflow.largestShortfallDate = dates[day];
    }
  });
  return overflow;
}
