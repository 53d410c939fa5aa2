import type { Comparison } from "../comparisons/kind.ts";
import { ComparisonType } from "../comparisons/types.ts";
import { Resolved, Resolver, Root } from "../graphql/decorators.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { CheckedClaimType, ClaimInput } from "./types.ts";

function ratioOf(recomputed: number | undefined, published: number | undefined): number | null {
  const ratio = (recomputed ?? NaN) / (published ?? NaN);
  return Number.isFinite(ratio) ? ratio : null;
}

@Resolver(() => ComparisonType)
export class ClaimsResolver {
  @Resolved(() => [ClaimInput], "The published figures that its page checks.")
  claims(@Root() { claims, scenarioIds }: Comparison): ClaimInput[] {
    return claims.map((claim) => ({ ...claim, scenarioId: scenarioIds[claim.scenario ?? -1] }));
  }
}

@Resolver(() => ReportType)
export class ReportClaimsResolver {
  @Resolved(() => [CheckedClaimType], "Published figures against recomputed ones.")
  claims(@Root() { claims, scenarios }: Report): CheckedClaimType[] {
    return claims.map((claim) => ({
      ...claim,
      scenarioId: scenarios[claim.scenario ?? -1]?.id,
      ratio: ratioOf(claim.recomputed, claim.published),
      sdRatio: ratioOf(claim.recomputedSd, claim.publishedSd),
    }));
  }
}
