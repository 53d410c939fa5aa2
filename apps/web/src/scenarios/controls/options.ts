import type { Parameter } from "@cenario/model";

interface Option {
  value: string;
  label: string;
}

export function parameterOptions(parameters: Parameter[]): Option[] {
  return parameters.map(({ name, meaning }) => ({
    value: name,
    label: meaning ? `${name}: ${meaning}` : name,
  }));
}

export function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
