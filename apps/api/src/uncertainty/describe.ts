import { DEFAULT_DRAWS, DEFAULT_SEED, type Distribution } from "@cenario/model/uncertainty";
import type { StatedUncertainty } from "../scenarios/uncertainty.ts";

function describeDistribution({ parameter, kind, ...shape }: Distribution): string {
  const fields = Object.entries(shape).map(([name, value]) => `${name} ${value}`);
  return `${parameter} ${kind} (${fields.join(", ")})`;
}

/** In English, and the same for two statements that mean the same. */
export function describeUncertainty(uncertainty: StatedUncertainty): string {
  const { parameters, relative = 0, distributions, fromFit, method } = uncertainty;
  const { draws = DEFAULT_DRAWS, seed = DEFAULT_SEED } = uncertainty;
  const within = parameters.map((parameter) => ({ parameter, kind: "within" as const, relative }));
  return [
    ...[...within, ...distributions].map(describeDistribution).sort(),
    ...(fromFit ? ["the fit's draws"] : []),
    `${draws} draws by ${method} with seed ${seed}`,
  ].join("; ");
}
