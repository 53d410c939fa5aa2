/** A day written YYYY-MM-DD. It is never an instant, and such strings sort by date. */
export type CalendarDate = string;

const MS_PER_DAY = 86_400_000;

export function dayNumber(date: CalendarDate): number {
  return Date.parse(`${date}T00:00:00Z`) / MS_PER_DAY;
}

function dateOfDayNumber(day: number): CalendarDate {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const day = dayNumber(text);
  // Date.parse rolls 30 February over into March.
  return Number.isFinite(day) && dateOfDayNumber(day) === text;
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOfDayNumber(dayNumber(date) + days);
}

/** Negative when `to` is the earlier date. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return dayNumber(to) - dayNumber(from);
}

/** `count` consecutive dates, of which `start` is the first. */
export function datesFrom(start: CalendarDate, count: number): CalendarDate[] {
  const first = dayNumber(start);
  return Array.from({ length: count }, (_, day) => dateOfDayNumber(first + day));
}
