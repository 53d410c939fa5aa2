import { addDays, daysBetween, type CalendarDate } from "@cenario/model/calendar";
import { range as steps } from "d3";
import { yearOf, type Format } from "../format.ts";
import { px, type Tick } from "../geometry.ts";
import { linearMapping } from "./mapping.ts";

export interface TimeScale {
  position: (date: CalendarDate) => number;
  ticks: Tick[];
}

interface Options {
  from: CalendarDate;
  to: CalendarDate;
  range: [number, number];
  format: Format;
  /** Ticks by day keep to multiples of this, so that weekly values get theirs on the week's end. */
  periodDays?: number;
}

const TICK_SPACING = 58;
const DAY_STEPS = [1, 2, 3, 7, 14, 21];
const MONTH_STEPS = [1, 2, 3, 4, 6, 12, 24, 60, 120, 240, 600];
const DAYS_PER_MONTH = 30.4;

const monthNumber = (date: CalendarDate): number => +yearOf(date) * 12 + +date.slice(5, 7) - 1;

function firstOfMonth(month: number): CalendarDate {
  const year = String(Math.floor(month / 12)).padStart(4, "0");
  return `${year}-${String((month % 12) + 1).padStart(2, "0")}-01`;
}

interface Ticking {
  dates: CalendarDate[];
  write: (date: CalendarDate) => string;
}

function ticking({ from, to, range, format, periodDays = 1 }: Options): Ticking {
  const days = daysBetween(from, to);
  const leastDays = (days * TICK_SPACING) / (range[1] - range[0]);
  const dayStep = DAY_STEPS.find((step) => step >= leastDays && step % periodDays === 0);
  if (dayStep && days < 120) {
    // Counted back from the last day, since that is the one that readers ask about.
    const dates = steps(days % dayStep, days + 1, dayStep).map((day) => addDays(from, day));
    return { dates, write: format.dayAndMonth };
  }
  const step = MONTH_STEPS.find((months) => months * DAYS_PER_MONTH >= 0.8 * leastDays) ?? 1200;
  const dates = steps(Math.ceil(monthNumber(from) / step) * step, monthNumber(to) + 1, step)
    .map(firstOfMonth)
    .filter((date) => date >= from);
  return { dates, write: step < 12 ? format.month : yearOf };
}

/** Counts calendar days, so no time zone can move a tick. */
export function timeScale(options: Options): TimeScale {
  const { from, to, range } = options;
  const scale = linearMapping([0, daysBetween(from, to)], range);
  const position = (date: CalendarDate): number => px(scale(daysBetween(from, date)));
  const { dates, write } = ticking(options);
  const ticks = dates.map((date, index) => {
    const startsYear = write !== yearOf && yearOf(date) !== yearOf(dates[index - 1] ?? "");
    return {
      position: position(date),
      label: write(date),
      note: startsYear ? yearOf(date) : undefined,
    };
  });
  return { position, ticks };
}
