import { Refusal } from "../errors.ts";

/** A refusal names the limit that it met. docs/limits.md explains each. */
export const LIMITS = {
  anonymousBodyBytes: 1_000_000,
  bodyBytes: 32_000_000,
  queryTokens: 100_000,
  queryDepth: 16,
  queryFields: 10_000,
  fieldRepeats: 50,
  queryCost: 100_000,
  pageSize: 100,
  valuesPerRequest: 2_000_000,
  workPerRequest: 40_000_000_000,
  computeSeconds: 30,
  jobSeconds: 86_400,
  queuedPartsPerTeam: 20_000,
  horizonDays: 7_305,
  modelCharacters: 200_000,
  changesPerScenario: 200,
  scenariosPerComparison: 30,
  inheritanceDepth: 12,
} as const;

export type Limit = keyof typeof LIMITS;

/** `what` begins the sentence, as in "The query is 20 levels deep". */
export function overLimit(limit: Limit, what: string): Refusal {
  const most = LIMITS[limit];
  const message = `${what}, which is over the limit ${limit} of ${most.toLocaleString("en")}.`;
  return new Refusal("LIMIT_EXCEEDED", message, { limit, most });
}
