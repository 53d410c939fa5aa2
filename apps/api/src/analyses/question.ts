// Comparisons, publications and bundles store these shapes, so a field may be added to them, with
// a default, and never removed or renamed. The engine checks their meaning against the model.
import { z } from "zod";
import { regionFacts } from "../regions/kind.ts";
import * as valid from "../validation.ts";

const QUESTIONS_PER_COMPARISON = 12;

const grid = { steps: z.int().optional(), spacing: z.enum(["linear", "log"]).optional() };
const range = { min: z.number().optional(), max: z.number().optional() };
/** The index alone would point at another change once the scenario's list is edited. */
const change = {
  change: z.int(),
  parameter: valid.name.optional(),
  from: valid.calendarDate.optional(),
};

const onlyItsOwn: z.core.$ZodObjectParams = {
  error: (issue) =>
    issue.code === "unrecognized_keys"
      ? `A lever of this kind takes no ${issue.keys.join(" or ")}.`
      : undefined,
};

export const lever = z.discriminatedUnion("kind", [
  z.strictObject(
    { kind: z.literal("parameter"), parameter: valid.name, ...range, ...grid },
    onlyItsOwn,
  ),
  z.strictObject({ kind: z.literal("change-size"), ...change, ...range, ...grid }, onlyItsOwn),
  z.strictObject(
    {
      kind: z.literal("change-start"),
      ...change,
      earliest: valid.calendarDate.optional(),
      latest: valid.calendarDate.optional(),
      keepLength: z.boolean().optional(),
      steps: grid.steps,
    },
    onlyItsOwn,
  ),
]);

export const question = z.object({
  kind: z.enum(["decision", "sweep"]),
  levers: z.array(lever).min(1, "Needs a lever.").max(2, "Takes two levers at most."),
  output: valid.name,
  limit: z.number().optional(),
  beds: regionFacts.shape.icuBeds.unwrap().optional(),
  probability: z.number().optional(),
  seek: z.enum(["least", "greatest"]).optional(),
});

/** `scenario` is a position in the comparison. */
export const placedQuestion = question.extend({ scenario: z.int().min(0) });

export function listOfQuestions<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodDefault<z.ZodArray<Entry>> {
  const tooMany = `Is over the limit questionsPerComparison, which is ${QUESTIONS_PER_COMPARISON}.`;
  return z.array(entry).max(QUESTIONS_PER_COMPARISON, tooMany).default([]);
}

export type Lever = z.infer<typeof lever>;
export type Question = z.infer<typeof question>;
export type PlacedQuestion = z.infer<typeof placedQuestion>;
