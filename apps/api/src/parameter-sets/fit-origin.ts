// What a parameter set keeps of its fit. It goes wherever the set goes, so it holds no observation.
// Publications and bundles store this shape: a field may be added, and never removed or renamed.
import { FIT_METHODS, FIT_OBJECTIVES, FIT_WARNING_CODES } from "@cenario/model/fit";
import { z } from "zod";
import { LIMITS } from "../guards/limits.ts";
import * as valid from "../validation.ts";

export const MOST_DRAWS = 1_000;

const names = z.array(valid.name).max(2_000);
const pair = z.tuple([z.number(), z.number()]);

const estimate = z.object({
  name: valid.name,
  value: z.number(),
  bounds: pair,
  onBound: z.enum(["lower", "upper"]).optional(),
  interval: pair.optional(),
  determined: z.boolean(),
  reason: z.enum(["trade-off", "flat", "wide", "not-assessed"]).optional(),
});

const tradeOff = z.object({
  parameters: z.tuple([valid.name, valid.name]),
  direction: z.enum(["together", "opposite"]),
  strength: z.number(),
});

const warning = z.object({
  code: z.enum(FIT_WARNING_CODES),
  message: valid.note,
  parameters: names,
  output: valid.name.optional(),
  dates: z.array(valid.calendarDate).max(LIMITS.horizonDays + 1),
  numbers: z.record(valid.name, z.number()),
});

const draws = z
  .object({
    parameters: names,
    rows: z.array(z.array(z.number())).max(MOST_DRAWS),
    best: z.array(z.number()),
  })
  .refine(
    ({ parameters, rows, best }) =>
      [best, ...rows].every((row) => row.length === parameters.length),
    "Each draw needs one value for each parameter.",
  );

/** A fit's changes are known by their dates, so none has a trigger. */
export const datedChanges = z
  .array(
    z.object({
      parameter: valid.name,
      from: valid.calendarDate,
      until: valid.calendarDate.optional(),
      set: z.number().optional(),
      scale: z.number().optional(),
      rampDays: z.number().optional(),
      trigger: z.undefined("A fit takes dated changes, and no trigger.").optional(),
    }),
  )
  .max(LIMITS.changesPerScenario)
  .default([]);

export const fitOrigin = z.object({
  datasetName: valid.name,
  datasetVersion: z.int(),
  start: valid.calendarDate,
  window: z.object({ first: valid.calendarDate, last: valid.calendarDate }),
  lastObserved: valid.calendarDate,
  outputs: names,
  inputs: names,
  changes: datedChanges,
  inheritedFrom: valid.name.optional(),
  method: z.enum(FIT_METHODS),
  seed: z.int32(),
  objective: z.enum(FIT_OBJECTIVES),
  objectiveValue: z.number(),
  estimates: z.array(estimate).max(2_000),
  undetermined: names,
  tradeOffs: z.array(tradeOff).max(10_000),
  warnings: z.array(warning).max(10_000),
  draws,
});

export type FitOrigin = z.infer<typeof fitOrigin>;
