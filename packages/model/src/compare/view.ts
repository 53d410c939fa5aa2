import { addDays, daysBetween, epiWeekOf, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Output } from "../language/model.ts";

export type Period = "day" | "epi-week";

/** `level` is the value on a period's last day; `new` is its rise over the period. */
export type Quantity = "level" | "new";

/** Which part of a result to show, and how. Both dates are included. */
export interface View {
  from?: CalendarDate;
  to?: CalendarDate;
  period?: Period;
  quantity?: Quantity;
}

/** A view laid over one run's days, to be applied to any number of outputs or draws. */
export interface ViewPlan {
  /** The last day of each period. */
  dates: CalendarDate[];
  /** The same, in days from the start. */
  days: number[];
  /** How many days back lies the value to subtract, or 0 for levels. */
  lag: number;
}

/**
 * A period is kept when it ends within the view's dates. What is new in it is known only if the
 * run covers all of it, so part weeks are left out: their totals would look like a fall.
 */
export function planView(start: CalendarDate, horizon: number, view: View = {}): ViewPlan {
  const { from = start, to, period = "day", quantity = "level" } = view;
  if (view.from && to && to < from) {
    throw new InputError("view.to", `The view ends on ${to}, before it begins on ${from}.`);
  }
  const length = period === "day" ? 1 : 7;
  const lag = quantity === "new" ? length : 0;
  const earliest = Math.max(lag, daysBetween(start, from));
  const last = Math.min(horizon, to ? daysBetween(start, to) : horizon);
  const first =
    period === "day" ? earliest : daysBetween(start, epiWeekOf(addDays(start, earliest)).end);
  const days: number[] = [];
  for (let day = first; day <= last; day += length) days.push(day);
  return { dates: days.map((day) => addDays(start, day)), days, lag };
}

/** `daily` holds a value for each day from the start. */
export function viewSeries({ days, lag }: ViewPlan, daily: ArrayLike<number>): number[] {
  return days.map((day) => (lag === 0 ? daily[day] : daily[day] - daily[day - lag]));
}

/** The change in beds occupied is not the number admitted, so only totals have a `new`. */
export function canView(output: Pick<Output, "kind">, view: View): boolean {
  return view.quantity !== "new" || output.kind === "cumulative";
}
