// Comparisons, publications and bundles store these shapes, so a field may be added to them, with
// a default, and never removed or renamed.
import { z } from "zod";
import * as valid from "../validation.ts";

const CLAIMS_PER_COMPARISON = 200;

/** What each figure must be told. */
const NEEDS = {
  value: ["scenario", "output"],
  mean: ["scenario", "output"],
  peak: ["scenario", "output"],
  "peak-reduction": ["scenario", "output"],
  decision: ["scenario", "output"],
  "fit-parameter": ["fitId", "parameter"],
  "fit-objective": ["fitId"],
  "forecast-error": ["fitId", "output"],
} as const;

export type Figure = keyof typeof NEEDS;

const fields = z.object({
  label: valid.name,
  group: valid.name.optional(),
  published: z.number().optional(),
  publishedSd: z.number().min(0, "Must be at least 0.").optional(),
  note: valid.note,
  figure: z.enum(Object.keys(NEEDS) as Figure[]),
  /** A position in the comparison. */
  scenario: z.int().min(0).optional(),
  output: valid.name.optional(),
  date: valid.calendarDate.optional(),
  fitId: valid.id.optional(),
  parameter: valid.name.optional(),
  regionId: valid.id.optional(),
});

export const claim = fields.superRefine((each, context) => {
  for (const field of NEEDS[each.figure].filter((name) => each[name] === undefined)) {
    const path = [field === "scenario" ? "scenarioId" : field];
    context.addIssue({ code: "custom", path, message: "Is needed for this figure." });
  }
  if (each.date && each.figure !== "value" && each.figure !== "mean")
    context.addIssue({ code: "custom", path: ["date"], message: "This figure takes no date." });
});

/** It has `recomputed` or a `problem`. */
const finding = z.object({
  recomputed: z.number().optional(),
  recomputedSd: z.number().optional(),
  determined: z.boolean().optional(),
  problem: valid.text(5_000).optional(),
});

export const checkedClaim = fields.extend(finding.shape);

export function listOfClaims<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodDefault<z.ZodArray<Entry>> {
  const tooMany = `Is over the limit claimsPerComparison, which is ${CLAIMS_PER_COMPARISON}.`;
  return z.array(entry).max(CLAIMS_PER_COMPARISON, tooMany).default([]);
}

export type Claim = z.infer<typeof claim>;
export type Finding = z.infer<typeof finding>;
export type CheckedClaim = z.infer<typeof checkedClaim>;
