import type { CalendarDate } from "@cenario/model/calendar";

/** In UTC. It is only ever a first value, for a date that has no better one. */
export function today(): CalendarDate {
  return new Date().toISOString().slice(0, 10);
}
