import { daysBetween } from "@cenario/model/calendar";
import type { Point } from "./points.ts";

type Dated = Pick<Point, "date" | "value">;

/** How a series moves, over all its regions. It tells kinds apart where the heading does not. */
export class Shape {
  rises = 0;
  falls = 0;
  steps = 0;
  fractions = 0;
  values = 0;
  /** The sum of its values after each region's first, which is the `growth` of its running total. */
  added = 0;
  growth = 0;
  readonly #spacings = new Map<string, number>();

  add(points: Dated[]): void {
    let last: Dated | undefined;
    for (const point of points) {
      if (Number.isNaN(point.value)) continue;
      this.values++;
      if (!Number.isInteger(point.value)) this.fractions++;
      if (last) this.#addStep(last, point);
      last = point;
    }
  }

  #addStep(from: Dated, to: Dated): void {
    this.added += to.value;
    this.growth += to.value - from.value;
    if (to.value > from.value) this.rises++;
    if (to.value < from.value) this.falls++;
    // The first thousands of steps show the spacing well enough.
    if (++this.steps > 20_000) return;
    const days = daysBetween(from.date, to.date);
    const spacing = days === 1 ? "day" : days % 7 === 0 ? "weeks" : days >= 28 ? "long" : "days";
    const key = days === 7 ? "week" : spacing;
    this.#spacings.set(key, (this.#spacings.get(key) ?? 0) + 1);
  }

  #shareOf(...spacings: string[]): number {
    const count = spacings.reduce((sum, key) => sum + (this.#spacings.get(key) ?? 0), 0);
    return count / Math.max(1, Math.min(this.steps, 20_000));
  }

  get isWeekly(): boolean {
    return this.#shareOf("week") > 0 && this.#shareOf("week", "weeks") > 0.8;
  }

  get isSparserThanWeekly(): boolean {
    return !this.isWeekly && this.#shareOf("weeks", "long") > 0.8;
  }

  /** Totals fall only when they are corrected, and daily counts about as often as they rise. */
  get accumulates(): boolean {
    return this.rises > 0 && this.falls <= 0.1 * (this.rises + this.falls);
  }

  get fluctuates(): boolean {
    return this.falls >= 3 && this.falls > 0.25 * (this.rises + this.falls);
  }

  /** Whether this is the running total of `other`, give or take a few corrections. */
  addsUp(other: Shape): boolean {
    return (
      this.steps >= 2 &&
      this.growth > 0 &&
      Math.abs(this.growth - other.added) <= 0.02 * this.growth
    );
  }

  get isConstant(): boolean {
    return this.steps >= 5 && this.rises + this.falls === 0;
  }
}
