import type { ClaimDraft, ComparisonDraft } from "./draft.ts";

type Figure = ClaimDraft["figure"];
export type Detail = "scenarioId" | "fitId" | "output" | "parameter" | "date" | "regionId";

/** What each figure can be told. */
export const DETAILS: Record<Figure, Detail[]> = {
  VALUE: ["scenarioId", "output", "date"],
  MEAN: ["scenarioId", "output", "date"],
  PEAK: ["scenarioId", "output"],
  PEAK_REDUCTION: ["scenarioId", "output"],
  DECISION: ["scenarioId", "output", "parameter"],
  FIT_PARAMETER: ["fitId", "parameter", "regionId"],
  FIT_OBJECTIVE: ["fitId", "regionId"],
  FORECAST_ERROR: ["fitId", "output"],
};

const NO_DETAILS = {
  scenarioId: null,
  fitId: null,
  output: null,
  parameter: null,
  date: null,
  regionId: null,
} satisfies Record<Detail, null>;

/** Keeps the details that the new figure takes too. */
export function withFigure(claim: ClaimDraft, figure: Figure): ClaimDraft {
  const kept = DETAILS[figure].map((detail) => [detail, claim[detail]] as const);
  return { ...claim, ...NO_DETAILS, ...Object.fromEntries(kept), figure };
}

/** Claims come in runs about one thing, so a new one starts like the last. */
export function nextClaim({ claims, scenarios }: ComparisonDraft, key: number): ClaimDraft {
  const scenarioId = scenarios.at(0)?.id ?? null;
  const like = claims.at(-1) ?? { ...NO_DETAILS, figure: "PEAK", group: null, scenarioId };
  return { ...like, key, label: "", note: null, published: null, publishedSd: null };
}
