import type { Inheritance } from "@cenario/model/fit";
import { fitsBehind, type FitInUse } from "../parameter-sets/fits-behind.ts";
import { byName, type ParameterSet } from "../parameter-sets/kind.ts";

/** What a fit takes from a set and its ancestors: their values, and the doubts about them. */
export function inheritanceOf(line: ParameterSet[]): { inheritance: Inheritance; start?: string } {
  const fits = fitsBehind(line);
  const [nearest] = fits;
  const inheritance = {
    parameters: byName(line.toReversed().flatMap(({ values }) => values)),
    undetermined: fits.flatMap(({ fit, parameters }) =>
      fit.undetermined.filter((name) => parameters.includes(name)),
    ),
    warnings: fits.flatMap(({ warnings }) => warnings),
    draws: nearest && drawsInUse(nearest),
    lastObserved: fits
      .map(({ fit }) => fit.lastObserved)
      .sort()
      .at(-1),
  };
  return { inheritance, start: nearest?.fit.start };
}

function drawsInUse({ fit: { draws }, parameters }: FitInUse): Inheritance["draws"] {
  const inUse = (row: number[]): number[] =>
    row.filter((_, column) => parameters.includes(draws.parameters[column] ?? ""));
  return { parameters, rows: draws.rows.map(inUse), best: inUse(draws.best) };
}
