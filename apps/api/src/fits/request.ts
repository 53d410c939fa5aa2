// The shape of a request for a fit. Its meaning is checked against the model in plan/.
import { InputError } from "@cenario/model";
import { FIT_METHODS, FIT_OBJECTIVES } from "@cenario/model/fit";
import { z } from "zod";
import { datedChanges, MOST_DRAWS } from "../parameter-sets/fit-origin.ts";
import { parameterValues } from "../parameter-sets/kind.ts";
import * as valid from "../validation.ts";
import { requireWithin } from "./limits.ts";

const seriesName = valid.text(500);
const dataset = { datasetId: valid.id.optional(), datasetVersion: z.int().optional() };
const names = z.array(valid.name).max(20).optional();

const mapping = z.object({
  output: valid.name,
  series: seriesName.optional(),
  derive: z.enum(["daily", "weekly", "cumulative"]).optional(),
  weight: z.number().positive("Must be above 0.").default(1),
});

const free = z.object({
  name: valid.name,
  lower: z.number().optional(),
  upper: z.number().optional(),
});

const stage = z.object({
  series: z
    .array(mapping)
    .max(20)
    .superRefine(valid.distinct(({ output }) => output))
    .optional(),
  free: z
    .array(free)
    .max(100)
    .superRefine(valid.distinct(({ name }) => name))
    .optional(),
  objective: z.enum(FIT_OBJECTIVES).optional(),
});

const fitRequest = stage.extend({
  ...dataset,
  name: valid.name.optional(),
  modelId: valid.id,
  modelVersion: z.int().optional(),
  start: valid.calendarDate.optional(),
  window: z
    .object({
      first: valid.calendarDate.optional(),
      last: valid.calendarDate.optional(),
      firstWaveOnly: z.boolean().optional(),
    })
    .default({}),
  parameters: parameterValues,
  inheritFromId: valid.id.optional(),
  inputs: z
    .array(
      z.object({ ...dataset, name: valid.name, series: seriesName, scale: z.number().default(1) }),
    )
    .max(20)
    .superRefine(valid.distinct(({ name }) => name))
    .default([]),
  changes: datedChanges,
  method: z.enum(FIT_METHODS).default("differential-evolution"),
  seed: z.int32().min(0, "Must be at least 0.").default(1),
  draws: z.int().min(0).max(MOST_DRAWS, `Must be at most ${MOST_DRAWS}.`).optional(),
  budgetSeconds: z.int().min(1, "Must be at least 1.").optional(),

  laterStages: z.array(stage).min(1, "Give a stage, or leave it out.").optional(),
  weekly: z
    .object({
      from: valid.calendarDate.optional(),
      against: z.object({ ...dataset, series: seriesName }).optional(),
    })
    .optional(),
  backtest: z
    .object({
      days: z.int().optional(),
      every: z.int().optional(),
      cutOffs: z.array(valid.calendarDate).optional(),
    })
    .optional(),
  regions: z
    .array(
      z.object({
        ...dataset,
        datasetId: valid.id,
        start: valid.calendarDate.optional(),
        parameters: parameterValues,
      }),
    )
    .min(1, "Give a region, or leave it out.")
    .optional(),
  table: z.object({ values: names, peaks: names, days: z.int().optional() }).optional(),
});

export type FitRequest = z.infer<typeof fitRequest>;
export type StageRequest = z.infer<typeof stage>;
export type Mapping = z.infer<typeof mapping>;

const WAYS = ["laterStages", "weekly", "backtest", "regions"] as const;

export function readFitRequest(input: object): FitRequest {
  const request = valid.parseInput(fitRequest, input);
  const [way, another] = WAYS.filter((field) => request[field]);
  if (another) throw new InputError(another, `Can't be combined with ${way}.`);
  if (request.table && !request.regions) throw new InputError("table", "Needs regions.");
  if (request.regions && request.datasetId)
    throw new InputError("datasetId", "Leave it out: each of the regions names its dataset.");
  requireWithin("fitRegions", request.regions?.length ?? 0, "regions");
  requireWithin("fitStages", 1 + (request.laterStages?.length ?? 0), "stages");
  requireWithin("fitCutOffs", request.backtest?.cutOffs?.length ?? 0, "cut-offs");
  return request;
}
