import type { Field } from "./field.ts";
import { BUILT_IN_NAMES } from "./functions.ts";
import type { Model, Output } from "./model.ts";
import {
  prose,
  readCompartment,
  readExpression,
  readFlow,
  readInput,
  readOutput,
  readParameter,
  type Origins,
} from "./read-sections.ts";
import { readTranslation } from "./translations.ts";
import { KEYWORDS } from "./tokenize.ts";

const FORMAT = 1;
const MAX_COMPARTMENTS = 1000;
const NAME = /^\p{L}[\p{L}\d_]{0,63}$/u;
const ID = /^[a-z0-9][a-z0-9-]{0,63}$/;
const KEYS = [
  "format",
  "id",
  "name",
  "description",
  "credit",
  "assumptions",
  "weaknesses",
  "population",
  "compartments",
  "parameters",
  "inputs",
  "expressions",
  "flows",
  "outputs",
  "translations",
];

/** A newer document may have keys that we don't know, so this is checked before any of them. */
export function isNewerFormat(format: unknown): format is number {
  return typeof format === "number" && format > FORMAT;
}

function checkNames(fields: Field[]): void {
  const seen = new Set<string>();
  for (const field of fields) {
    const name = field.key;
    if (!NAME.test(name)) {
      const suggestion = "Use up to 64 letters, digits and underscores, beginning with a letter.";
      field.reportKey(`"${name}" cannot be a name.`, suggestion);
    } else if (BUILT_IN_NAMES.includes(name) || KEYWORDS.has(name) || name in Object.prototype) {
      field.reportKey(`The name "${name}" is reserved.`, "Choose another.");
    } else if (seen.has(name)) field.reportKey(`"${name}" is defined twice.`, "Rename one.");
    seen.add(name);
  }
}

function readHeading(
  fields: Record<string, Field>,
): Pick<Model, "id" | "name" | "description" | "credit" | "assumptions" | "weaknesses"> {
  const format = fields.format.required(String(FORMAT)).number() ?? FORMAT;
  if (format !== FORMAT) fields.format.report(`There is no format ${format}.`, `Write ${FORMAT}.`);
  const id = prose(fields.id.required("my-model"));
  if (id !== undefined && !ID.test(id)) {
    fields.id.report(`"${id}" cannot be an id.`, "Use up to 64 small letters, digits and hyphens.");
  }
  return {
    id: id ?? "",
    name: prose(fields.name) ?? id ?? "",
    description: prose(fields.description) ?? "",
    credit: prose(fields.credit) ?? "",
    assumptions: fields.assumptions.items().map((item) => prose(item) ?? ""),
    weaknesses: fields.weaknesses.items().map((item) => prose(item) ?? ""),
  };
}

function compartmentEntries(field: Field): Field[] {
  const entries = field.required("{ S: 999, I: 1 }").entries();
  if (field.isMapping && (entries.length === 0 || entries.length > MAX_COMPARTMENTS)) {
    field.report(`A model has from 1 to ${MAX_COMPARTMENTS} compartments.`);
  }
  return entries;
}

/** Reads every section, and reports what can be seen without following names. */
export function readModel(root: Field, origins: Origins): Model {
  const fields = root.record(KEYS);
  const entries = {
    compartments: compartmentEntries(fields.compartments),
    parameters: fields.parameters.entries(),
    inputs: fields.inputs.entries(),
    expressions: fields.expressions.entries(),
  };
  const compartments = entries.compartments.map((field) => readCompartment(field, origins));
  const parameters = entries.parameters.map(readParameter);
  const inputs = entries.inputs.map(readInput);
  const expressions = entries.expressions.map((field) => readExpression(field, origins));

  const shown = compartments.map(([, output]) => output);
  const defined = new Map<string, Output | { meaning: string }>(
    [...shown, ...parameters, ...inputs, ...expressions].map((item) => [item.name, item]),
  );
  const outputs = fields.outputs.entries();
  const declared = outputs.map((field) => readOutput(field, origins, defined.get(field.key)));
  const declaredNames = new Set(declared.map(({ name }) => name));
  checkNames([...Object.values(entries).flat(), ...outputs.filter(({ key }) => !defined.has(key))]);

  const compartmentNames = shown.map(({ name }) => name);
  const parameterNames = parameters.map(({ name }) => name);
  const names = [...new Set([...defined.keys(), ...declaredNames])];
  return {
    ...readHeading(fields),
    population: fields.population.choice("parameter", parameterNames) ?? null,
    compartments: compartments.map(([compartment]) => compartment),
    parameters,
    inputs,
    expressions,
    flows: fields.flows.items().map((field) => readFlow(field, compartmentNames, origins)),
    outputs: [...declared, ...shown.filter(({ name }) => !declaredNames.has(name))],
    translations: fields.translations.entries().map((field) => readTranslation(field, names)),
  };
}
