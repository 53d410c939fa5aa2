import type { Model } from "../language/model.ts";
import type { Conditions } from "./conditions.ts";
import type { Node } from "./graph.ts";
import { CHANGE_NUMBERS, type Structure } from "./structure.ts";

/** The value of the model's parameter at `position` under the scenario's changes. */
export function lowerParameter(
  model: Model,
  position: number,
  structure: Structure,
  conditions: Conditions,
): Node {
  const { algebra } = conditions;
  const { name, min, max } = model.parameters[position];
  const base = algebra.leaf("given", position);
  let value = base;
  structure.changes.forEach(({ parameter, action, ramps, trigger }, index) => {
    // Triggers watch the state, so they cannot take part in setting it up.
    if (parameter !== name || (trigger !== null && conditions.moment === "start")) return;
    const first = model.parameters.length + index * CHANGE_NUMBERS.length;
    const [from, until, rampDays, amount] = CHANGE_NUMBERS.map((_, offset) =>
      algebra.leaf("given", first + offset),
    );
    const begins =
      trigger === null ? from : conditions.max(from, algebra.leaf("triggerTime", index));
    let weight = ramps
      ? conditions.ramp(begins, algebra.add(begins, rampDays))
      : conditions.before(from, algebra.zero, algebra.one);
    weight = conditions.before(until, weight, algebra.zero);
    if (trigger !== null) weight = algebra.multiply(algebra.leaf("triggerOn", index), weight);
    const target = action === "set" ? amount : algebra.multiply(value, amount);
    value = conditions.select(weight, target, value);
  });
  if (value === base) return base;
  return algebra.apply("clamp", value, algebra.leaf("literal", min), algebra.leaf("literal", max));
}
