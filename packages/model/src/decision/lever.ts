import { addDays, daysBetween, type CalendarDate } from "../calendar/index.ts";
import type { Change, Scenario } from "../scenario/scenario.ts";

/** What a decision can move. `change` is an index into the scenario's changes. */
export type Lever =
  /** Over the parameter's whole range, unless `min` and `max` narrow it. */
  | { kind: "parameter"; parameter: string; min?: number; max?: number }
  /** The change's `set` or `scale`, over the sizes that keep its parameter in range. */
  | { kind: "change-size"; change: number; min?: number; max?: number }
  /** Its values are days from the scenario's start. `keepLength` moves the change's end too. */
  | {
      kind: "change-start";
      change: number;
      earliest?: CalendarDate;
      latest?: CalendarDate;
      keepLength?: boolean;
    };

function movedChange(scenario: Scenario, change: Change, lever: Lever, value: number): Change {
  if (lever.kind !== "change-start") {
    return change.scale == null ? { ...change, set: value } : { ...change, scale: value };
  }
  const from = addDays(scenario.start, Math.round(value));
  if (!lever.keepLength || !change.until) return { ...change, from };
  return { ...change, from, until: addDays(from, daysBetween(change.from, change.until)) };
}

/** The scenario with the lever at a value, such as a decision's answer. */
export function applyLever(scenario: Scenario, lever: Lever, value: number): Scenario {
  if (lever.kind === "parameter") {
    return { ...scenario, parameters: { ...scenario.parameters, [lever.parameter]: value } };
  }
  const changes = scenario.changes?.map((change, index) =>
    index === lever.change ? movedChange(scenario, change, lever, value) : change,
  );
  return { ...scenario, changes };
}

/** The scenario with each lever at its value, such as a cell of a sweep. */
export function applyLevers(
  scenario: Scenario,
  levers: readonly Lever[],
  values: readonly number[],
): Scenario {
  return levers.reduce((changed, lever, k) => applyLever(changed, lever, values[k]), scenario);
}
