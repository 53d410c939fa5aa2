import type { FitOrigin } from "./fit-origin.ts";
import type { ParameterValues } from "./kind.ts";

interface Link {
  name: string;
  values: ParameterValues;
  fit?: FitOrigin;
  formerFit?: FitOrigin;
}

/** A fit, as far as its values are still in use. */
export interface FitInUse {
  parameterSetName: string;
  fit: FitOrigin;
  parameters: string[];
  warnings: FitOrigin["warnings"];
}

/** `line` is a set, then its parent, and so on. `overrides` win over them all. */
export function fitsBehind(line: Link[], overrides: ParameterValues = []): FitInUse[] {
  const given = [overrides, ...line.map(({ values }) => values)].reverse().flat();
  const used = new Map(given.map(({ name, value }) => [name, value]));
  return line.flatMap(({ name: parameterSetName, formerFit, fit = formerFit }) => {
    // By value, so that a child which repeats a fitted value doesn't shed the doubts about it.
    const isUsed = (name: string, index: number): boolean =>
      used.get(name) === fit?.draws.best[index];
    const parameters = fit?.draws.parameters.filter(isUsed) ?? [];
    if (!fit || parameters.length === 0) return [];
    const warnings = fit.warnings.filter(
      (warning) =>
        warning.parameters.length === 0 ||
        warning.code === "inherited-undetermined" ||
        warning.parameters.some((name) => parameters.includes(name)),
    );
    return [{ parameterSetName, fit, parameters, warnings }];
  });
}
