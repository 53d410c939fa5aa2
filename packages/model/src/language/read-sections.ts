import { MEASURES } from "../observations/series.ts";
import type { Field } from "./field.ts";
import type {
  Compartment,
  Flow,
  Formula,
  Input,
  NamedExpression,
  Output,
  Parameter,
} from "./model.ts";
import { parseFormula } from "./parse-formula.ts";
import { FormulaError } from "./syntax.ts";

/** Where each formula was written, for the checks that need the whole model. */
export type Origins = Map<Formula, Field>;

const DISPLAY_KEYS = ["label", "meaning", "unit", "kind", "measure", "capacity"] as const;
type Display = Partial<Record<(typeof DISPLAY_KEYS)[number], Field>>;

const ZERO: Formula = { text: "0", syntax: { kind: "number", value: 0, start: 0, end: 1 } };

function readFormula(field: Field, origins: Origins): Formula {
  const text = field.text();
  if (text === undefined) return ZERO;
  try {
    const formula = { text: text.trimEnd(), syntax: parseFormula(text) };
    origins.set(formula, field);
    return formula;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    field.reportWithin(error.span, error.message, error.suggestion);
    return ZERO;
  }
}

export function prose(field: Field | undefined): string | undefined {
  return field?.text()?.trim();
}

/** The output that shows `name` as it is. */
function outputShowing(name: string): Output {
  return {
    name,
    label: name,
    meaning: "",
    unit: "people",
    kind: "occupancy",
    measure: null,
    capacity: null,
    formula: { text: name, syntax: { kind: "name", name, start: 0, end: name.length } },
  };
}

function displayed(base: Output, fields: Display): Output {
  const kind = fields.kind?.choice("kind", ["cumulative", "occupancy", "index"]) ?? base.kind;
  return {
    ...base,
    kind,
    label: prose(fields.label) ?? base.label,
    meaning: prose(fields.meaning) ?? base.meaning,
    unit: prose(fields.unit) ?? (kind === "index" && base.kind !== "index" ? "" : base.unit),
    measure: fields.measure?.choice("measure", MEASURES) ?? base.measure,
    capacity: fields.capacity?.choice("capacity", ["ward", "icu"] as const) ?? base.capacity,
  };
}

export function readCompartment(field: Field, origins: Origins): [Compartment, Output] {
  const fields = field.record(["initial", ...DISPLAY_KEYS], "initial");
  const output = displayed(outputShowing(field.key), fields);
  const initial = readFormula(fields.initial, origins);
  return [{ name: field.key, meaning: output.meaning, initial }, output];
}

export function readParameter(field: Field): Parameter {
  const fields = field.record(["default", "min", "max", "unit", "meaning", "fixed"]);
  const value = fields.default.required("1").number();
  const min = fields.min.required("0").number() ?? -Infinity;
  const max = fields.max.required("10").number() ?? Infinity;
  if (min > max) fields.max.report(`The range of "${field.key}" is empty.`, "Swap min and max.");
  else if (value !== undefined && (value < min || value > max)) {
    const message = `The default of "${field.key}" is outside its range, ${min} to ${max}.`;
    fields.default.report(message, "Change the default or widen the range.");
  }
  return {
    name: field.key,
    meaning: prose(fields.meaning) ?? "",
    unit: prose(fields.unit) ?? "",
    default: value ?? 0,
    min,
    max,
    changeable: !fields.fixed.boolean(),
  };
}

export function readInput(field: Field): Input {
  const fields = field.record(["default", "unit", "meaning"]);
  return {
    name: field.key,
    meaning: prose(fields.meaning) ?? "",
    unit: prose(fields.unit) ?? "",
    default: fields.default.number() ?? 0,
  };
}

export function readExpression(field: Field, origins: Origins): NamedExpression {
  const fields = field.record(["formula", "meaning"], "formula");
  const formula = readFormula(fields.formula.required("…"), origins);
  return { name: field.key, meaning: prose(fields.meaning) ?? "", formula };
}

export function readFlow(field: Field, compartments: string[], origins: Origins): Flow {
  const fields = field.record(["from", "to", "rate"]);
  const from = fields.from.choice("compartment", compartments) ?? null;
  const to = fields.to.choice("compartment", compartments) ?? null;
  if (!fields.from.isPresent && !fields.to.isPresent) {
    field.report("The flow goes from nowhere to nowhere.", 'Give it "from", "to" or both.');
  } else if (from !== null && from === to) {
    fields.to.report(`The flow goes from "${from}" to itself.`, "Name another compartment.");
  }
  return { from, to, rate: readFormula(fields.rate.required("…"), origins) };
}

/** Without a formula, an output shows what the model already has under its name. */
export function readOutput(
  field: Field,
  origins: Origins,
  namesake: Output | { meaning: string } | undefined,
): Output {
  const fields = field.record(["formula", ...DISPLAY_KEYS], "formula");
  const shown = outputShowing(field.key);
  if (!namesake) {
    const formula = readFormula(fields.formula.required("…"), origins);
    return displayed({ ...shown, formula }, fields);
  }
  if (fields.formula.isPresent && prose(fields.formula) !== field.key) {
    const suggestion = "Rename the output, or drop its formula to show what has that name.";
    field.reportKey(`"${field.key}" is defined twice.`, suggestion);
  }
  return displayed(
    "label" in namesake ? namesake : { ...shown, meaning: namesake.meaning },
    fields,
  );
}
