import type { Model, Output } from "../language/model.ts";

/**
 * A model's own output for another model's. Models name things differently, and may use one name
 * for different things, so both must count the same thing in the same way.
 */
export function counterpartOf({ outputs }: Model, wanted: Output): Output | null {
  const alike = outputs.filter(
    ({ kind, measure }) => kind === wanted.kind && measure === wanted.measure,
  );
  const namesake = alike.find(({ name }) => name === wanted.name);
  return namesake ?? (wanted.measure ? (alike.at(0) ?? null) : null);
}
