import { addDays, dayNumber, daysBetween, type CalendarDate } from "./dates.ts";

/** A Sunday-to-Saturday week, numbered as Brazil's Ministry of Health and the US CDC do. */
export interface EpiWeek {
  year: number;
  /** From 1, the first week with four days or more in its year. */
  week: number;
  start: CalendarDate;
  end: CalendarDate;
}

const WEEKDAY_OF_DAY_ZERO = 4;

function sundayOnOrBefore(date: CalendarDate): CalendarDate {
  const weekday = (((dayNumber(date) + WEEKDAY_OF_DAY_ZERO) % 7) + 7) % 7;
  return addDays(date, -weekday);
}

export function epiWeekStart(year: number, week: number): CalendarDate {
  const fourthOfJanuary = `${String(year).padStart(4, "0")}-01-04`;
  return addDays(sundayOnOrBefore(fourthOfJanuary), 7 * (week - 1));
}

export function epiWeekOf(date: CalendarDate): EpiWeek {
  const start = sundayOnOrBefore(date);
  const wednesday = addDays(start, 3);
  const year = Number(wednesday.slice(0, 4));
  const week = daysBetween(epiWeekStart(year, 1), start) / 7 + 1;
  return { year, week, start, end: addDays(start, 6) };
}
