import { z } from "zod";
import { LIMITS } from "../guards/limits.ts";
import { parameterValues } from "../parameter-sets/kind.ts";
import * as valid from "../validation.ts";
import { statedUncertainty } from "./uncertainty.ts";

// Only the shapes are checked here. The engine checks their meaning against the model.
const change = z.object({
  parameter: valid.name,
  from: valid.calendarDate,
  until: valid.calendarDate.optional(),
  set: z.number().optional(),
  scale: z.number().optional(),
  rampDays: z.number().optional(),
  trigger: z
    .object({ output: valid.name, above: z.number(), releaseBelow: z.number().optional() })
    .optional(),
});

const input = z.object({
  name: valid.name,
  values: z.array(z.number().nullable()).max(LIMITS.horizonDays + 1),
  source: valid.note,
});

const solver = z.discriminatedUnion("method", [
  z.strictObject({ method: z.literal("dormand-prince"), tolerance: z.number().optional() }),
  z.strictObject({ method: z.literal("rk4"), stepDays: z.number().optional() }),
]);

/** What a scenario says by itself, and what `simulate` takes besides a model. */
export const course = z.object({
  start: valid.calendarDate,
  days: valid.horizon,
  parameters: parameterValues,
  changes: z
    .array(change)
    .max(
      LIMITS.changesPerScenario,
      `Is over the limit changesPerScenario, which is ${LIMITS.changesPerScenario}.`,
    )
    .default([]),
  inputs: z
    .array(input)
    .max(100)
    .superRefine(valid.distinct(({ name }) => name))
    .default([]),
  solver: solver.optional(),
  uncertainty: statedUncertainty.optional(),
});

export type Course = z.infer<typeof course>;
