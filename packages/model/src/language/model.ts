import type { Measure } from "../observations/series.ts";
import type { Syntax } from "./syntax.ts";

/** A model document that has passed the checker. */
export interface Model {
  id: string;
  name: string;
  description: string;
  /** The literature that the model comes from. */
  credit: string;
  assumptions: string[];
  weaknesses: string[];
  /** The parameter that stands for the region's population, if one does. */
  population: string | null;
  compartments: Compartment[];
  parameters: Parameter[];
  inputs: Input[];
  expressions: NamedExpression[];
  flows: Flow[];
  /** The declared outputs in their order, then every compartment that is not among them. */
  outputs: Output[];
  /** The model's words in other languages, each under a tag such as `pt-BR`. */
  translations: Translation[];
}

export interface Translation extends Partial<
  Pick<Model, "name" | "description" | "credit" | "assumptions" | "weaknesses">
> {
  locale: string;
  terms: Term[];
  /** Each unit as the model writes it, with its translation. */
  units: [string, string][];
}

/** The translated words of whatever the model calls `name`. */
export interface Term {
  name: string;
  label?: string;
  meaning?: string;
  unit?: string;
}

export interface Formula {
  /** As the document has it. */
  text: string;
  syntax: Syntax;
}

export interface Compartment {
  name: string;
  meaning: string;
  initial: Formula;
}

export interface Parameter {
  name: string;
  meaning: string;
  unit: string;
  default: number;
  min: number;
  max: number;
  /** False when the document fixes it, or when no flow or output reads it. */
  changeable: boolean;
}

export interface Input {
  name: string;
  meaning: string;
  unit: string;
  /** Its value on every day when a scenario gives no series. */
  default: number;
}

export interface NamedExpression {
  name: string;
  meaning: string;
  formula: Formula;
}

/** People a day. A null end is outside the model. */
export interface Flow {
  from: string | null;
  to: string | null;
  rate: Formula;
}

export type Capacity = "ward" | "icu";

/** `cumulative` counts all so far, `occupancy` those there on the day, and `index` no people. */
export type OutputKind = "cumulative" | "occupancy" | "index";

export interface Output {
  name: string;
  /** A few words for a chart's axis or a menu. */
  label: string;
  meaning: string;
  unit: string;
  kind: OutputKind;
  /** The observations that it can be drawn against. */
  measure: Measure | null;
  /** The beds that it loads. */
  capacity: Capacity | null;
  formula: Formula;
}
