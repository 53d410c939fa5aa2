import { definitionsOf } from "./definitions.ts";
import { BUILT_IN_NAMES, LANGUAGE_FUNCTIONS, takesArguments } from "./functions.ts";
import type { Field } from "./field.ts";
import type { Model } from "./model.ts";
import type { Problems } from "./problems.ts";
import type { Origins } from "./read-sections.ts";
import { suggest } from "./suggest.ts";
import { walk, type Syntax } from "./syntax.ts";

const FUNCTION_NAMES = LANGUAGE_FUNCTIONS.map(({ name }) => name);

function checkCall(call: Syntax & { kind: "call" }, field: Field, names: Set<string>): void {
  const { name, start } = call;
  const known = LANGUAGE_FUNCTIONS.find((each) => each.name === name);
  if (!known) {
    const suggestion = names.has(name)
      ? `Write "${name}" for its value, "${name} * (…)" to multiply or "delay(${name}, days)".`
      : suggest(name, FUNCTION_NAMES);
    const span = { start, end: start + name.length };
    field.reportWithin(span, `Unknown function "${name}".`, suggestion);
  } else if (!takesArguments(known, call.args.length)) {
    const message = `"${name}" has the wrong number of arguments.`;
    field.reportWithin(call, message, `Write ${known.signature}.`);
  }
}

/** Every name and function that a formula uses exists. */
export function checkReferences(model: Model, origins: Origins, problems: Problems): void {
  const values = [...model.compartments, ...model.parameters, ...model.inputs];
  const known = [...values.map(({ name }) => name), ...definitionsOf(model).keys()];
  const names = new Set([...known, ...BUILT_IN_NAMES]);
  for (const [formula, field] of origins) {
    for (const [node] of walk(formula.syntax)) {
      if (problems.isFull) return;
      if (node.kind === "call") checkCall(node, field, names);
      if (node.kind === "name" && !names.has(node.name)) {
        field.reportWithin(node, `Unknown name "${node.name}".`, suggest(node.name, [...names]));
      }
    }
  }
}
