import type { Parameter } from "@cenario/model";
import type { Option } from "#ui/options.ts";

export function parameterOptions(parameters: Parameter[]): Option[] {
  return parameters.map(({ name, meaning }) => ({
    value: name,
    label: meaning ? `${name}: ${meaning}` : name,
  }));
}
