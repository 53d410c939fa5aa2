import { LIMITS, overLimit } from "./limits.ts";

const EXCESS = {
  valuesPerRequest: "The answer would hold too many values",
  workPerRequest: "The request needs too much simulation",
} as const;

/** What one request has used of the limits that can't be told from its text. */
export class Budget {
  readonly #spent = { valuesPerRequest: 0, workPerRequest: 0 };

  /** Call it before the work. */
  spend(limit: keyof typeof EXCESS, amount: number): void {
    this.#spent[limit] += amount;
    if (this.#spent[limit] > LIMITS[limit]) throw overLimit(limit, EXCESS[limit]);
  }
}
