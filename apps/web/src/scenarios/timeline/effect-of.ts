import type { Format } from "@cenario/charts";
import type { Change } from "@cenario/model";

export function effectOf({ parameter, set, scale }: Change, format: Format): string {
  const effect = set === undefined ? `× ${format.precise(scale)}` : `= ${format.precise(set)}`;
  return `${parameter} ${effect}`;
}
