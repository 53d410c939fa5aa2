import type { Model } from "../language/model.ts";
import { applyChange, timedChanges } from "./changes.ts";
import { checkScenario } from "./check-scenario.ts";
import { findNamed, resolveParameters } from "./parameters.ts";
import type { Scenario } from "./scenario.ts";

/** A parameter's value on each day under the dated changes. Those with a trigger are left out. */
export function parameterPath(model: Model, scenario: Scenario, name: string): Float64Array {
  checkScenario(model, scenario);
  const { min, max } = findNamed(model.parameters, name, "parameter", "parameter");
  const base = resolveParameters(model, scenario.parameters ?? {})[name];
  const changes = timedChanges(scenario).filter(
    (each) => each.parameter === name && !each.isTriggered,
  );
  return Float64Array.from({ length: scenario.days + 1 }, (_, day) => {
    const changed = changes.reduce((value, change) => applyChange(value, change, day), base);
    return Math.min(Math.max(changed, min), max);
  });
}
