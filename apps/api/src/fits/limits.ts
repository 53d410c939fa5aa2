import { Refusal } from "../errors.ts";

/** docs/fitting.md explains each. */
export const FIT_LIMITS = { fitRegions: 6_000, fitCutOffs: 120, fitStages: 5 } as const;

export function requireWithin(limit: keyof typeof FIT_LIMITS, count: number, of: string): void {
  const most = FIT_LIMITS[limit];
  if (count <= most) return;
  const message = `The fit has ${count} ${of}, which is over the limit ${limit} of ${most}.`;
  throw new Refusal("LIMIT_EXCEEDED", message, { limit, most });
}
