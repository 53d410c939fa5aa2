import { InputError } from "../input-error.ts";
import type { Model, Parameter } from "../language/model.ts";
import { suggest } from "../language/suggest.ts";

/** The one of a model's parameters, inputs or outputs that has the name. */
export function findNamed<Item extends { name: string }>(
  items: readonly Item[],
  name: string,
  what: "parameter" | "input" | "output",
  field: string,
): Item {
  const item = items.find((each) => each.name === name);
  if (item) return item;
  const names = items.map((each) => each.name);
  throw new InputError(
    field,
    `The model has no ${what} "${name}". ${suggest(String(name), names)}`,
  );
}

export function describeRange({ min, max }: Parameter): string {
  return `its range, ${min} to ${max}`;
}

export function checkValue(parameter: Parameter, value: number, field: string): void {
  const { name, min, max } = parameter;
  if (!Number.isFinite(value)) throw new InputError(field, `${name} must be a finite number.`);
  if (value < min || value > max) {
    throw new InputError(field, `${name} is ${value}, outside ${describeRange(parameter)}.`);
  }
}

/** A value for every parameter, in the model's order. Throws on an unknown or out-of-range one. */
export function resolveParameters(
  model: Model,
  values: Readonly<Record<string, number>> = {},
): Record<string, number> {
  const resolved = Object.fromEntries(model.parameters.map((each) => [each.name, each.default]));
  for (const [name, value] of Object.entries(values)) {
    const field = `parameters.${name}`;
    checkValue(findNamed(model.parameters, name, "parameter", field), value, field);
    resolved[name] = value;
  }
  return resolved;
}
