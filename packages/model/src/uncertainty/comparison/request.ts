import type { CalendarDate } from "../../calendar/index.ts";
import type { Beds, View } from "../../compare/index.ts";
import type { Capacity, Model } from "../../language/model.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import type { Uncertainty } from "../uncertainty.ts";

export interface ComparedScenario {
  model: Model;
  scenario: Scenario;
  uncertainty?: Uncertainty;
  /** The value of the model's population parameter when absent. */
  population?: number;
  beds?: Partial<Record<Capacity, Beds>>;
}

export interface ComparisonRequest {
  /** The first is the baseline. One alone is enough for its bands. */
  scenarios: ComparedScenario[];
  /**
   * The finding is about the first. Where models differ, a name means what it does in the first
   * model that has it, and the others supply their output of the same measure.
   */
  outputs: string[];
  view?: View;
  /** When absent, true if the populations are known and differ. Beds are never scaled. */
  per100k?: boolean;
  /** The quantiles of each band. */
  levels?: number[];
  /** The width of every estimate's central interval. */
  interval?: number;
  /** Dates of the view on which to estimate densities. Each scenario's last when absent. */
  densityDates?: CalendarDate[];
  /** Adds Sobol indices, at several times the cost. */
  sensitivity?: boolean;
}

export const DEFAULT_LEVELS: readonly number[] = [0.025, 0.25, 0.5, 0.75, 0.975];
export const DEFAULT_INTERVAL = 0.95;
