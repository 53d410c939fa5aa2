// Publications and bundles store these shapes, so a field may be added to them, with a default,
// and never removed or renamed.
import { z } from "zod";
import * as valid from "../validation.ts";

/** Nulls in objects are dropped on reading, so they come back as defaults. */
const orNull = <T extends z.ZodType>(schema: T): z.ZodDefault<z.ZodNullable<T>> =>
  schema.nullable().default(null);

const gridOf = <T extends z.ZodType>(cell: T): z.ZodArray<z.ZodArray<z.ZodNullable<T>>> =>
  z.array(z.array(cell.nullable()));

const date = valid.calendarDate;

const appliedLimit = z.object({ least: z.number(), most: z.number(), from: date });

const outcome = z.object({
  peak: z.number(),
  peakDate: date,
  stillRising: z.boolean(),
  final: z.number(),
  shortfall: z.number(),
  firstDayOver: orNull(date),
});

const result = {
  central: orNull(outcome),
  odds: orNull(z.object({ probability: z.number(), failedDraws: z.int() })),
};

const setting = z.object({ value: z.number(), date: orNull(date), ...result });

const axis = z.object({
  values: z.array(z.number()),
  spacing: z.enum(["linear", "log"]),
  dates: orNull(z.array(date)),
});

const sweep = z.object({
  limit: orNull(appliedLimit),
  axes: z.array(axis),
  peak: gridOf(z.number()),
  peakDate: gridOf(date),
  final: gridOf(z.number()),
  stillRising: gridOf(z.boolean()),
  within: orNull(gridOf(z.boolean())),
  probability: orNull(gridOf(z.number())),
  failedDraws: z.int(),
  contour: z.array(z.array(z.array(z.number()))),
});

const decision = z.object({
  verdict: z.enum(["found", "every-value-works", "no-value-works"]),
  seek: z.enum(["least", "greatest"]),
  answer: orNull(setting),
  ranges: z.array(z.object({ from: z.number(), to: z.number() })),
  monotone: z.boolean(),
  closest: orNull(setting),
  beyondHorizon: orNull(
    z.object({ until: date, ...result, pushedPast: z.boolean(), lastingValue: orNull(z.number()) }),
  ),
  failedValues: z.int(),
  curve: sweep,
});

/** It has one of the three. */
export const answer = z.object({
  decision: orNull(decision),
  sweep: orNull(sweep),
  problem: orNull(z.string()),
});

export type AppliedLimit = z.infer<typeof appliedLimit>;
export type Outcome = z.infer<typeof outcome>;
export type Sweep = z.infer<typeof sweep>;
export type Decision = z.infer<typeof decision>;
export type Answer = z.infer<typeof answer>;

export const unanswered = (problem: string): Answer => ({ decision: null, sweep: null, problem });
