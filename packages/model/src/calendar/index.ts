export { addDays, datesFrom, daysBetween, isCalendarDate, type CalendarDate } from "./dates.ts";
export { epiWeekOf, epiWeekStart, type EpiWeek } from "./epi-weeks.ts";
