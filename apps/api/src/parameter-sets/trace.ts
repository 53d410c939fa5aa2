import type { Origin } from "@cenario/db";
import type { Model } from "@cenario/model";
import type { ParameterValues } from "./kind.ts";

export type ValueOrigin = Origin | "DEFAULT" | "REGION" | "SCENARIO";

/** One of the places that values come from. */
export interface Layer {
  name: string;
  origin: ValueOrigin;
  source: string;
  values: ParameterValues;
}

export interface TracedValue {
  name: string;
  value: number;
  meaning: string;
  unit: string;
  origin: ValueOrigin;
  givenBy: string;
  source: string;
}

/** Every parameter's value, from the first layer that has one, or else the model's default. */
export function traceValues(model: Model, layers: Layer[]): TracedValue[] {
  return model.parameters.map(({ name, meaning, unit, default: fallback }) => {
    for (const { values, origin, source, name: givenBy } of layers) {
      const given = values.find((each) => each.name === name);
      if (given) return { name, meaning, unit, value: given.value, origin, givenBy, source };
    }
    return {
      name,
      meaning,
      unit,
      value: fallback,
      origin: "DEFAULT",
      givenBy: model.name,
      source: "",
    };
  });
}
