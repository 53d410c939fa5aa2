import { InputError } from "@cenario/model";
import { isCalendarDate } from "@cenario/model/calendar";
import { z } from "zod";
import { LIMITS } from "./guards/limits.ts";

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export const UNSTORABLE = /[\0\p{Surrogate}]/u;

export const text = (most: number): z.ZodString =>
  z
    .string()
    .max(most, `Has more than ${most.toLocaleString("en")} characters.`)
    .refine((value) => !UNSTORABLE.test(value), "Holds a character that is not text.");

export const name = text(200).trim().min(1, "Can't be empty.");
export const note = text(5_000).default("");
export const id = text(200);

export const calendarDate = z.string().refine(isCalendarDate, {
  error: ({ input }) => `${JSON.stringify(input).slice(0, 40)} is not a date written YYYY-MM-DD.`,
});

export const horizon = z
  .int()
  .min(1, "Must be at least 1.")
  .max(LIMITS.horizonDays, `Is over the limit horizonDays, which is ${LIMITS.horizonDays}.`);

/** Refuses a list in which two entries have one key. */
export function distinct<T>(
  keyOf: (entry: T) => string,
): (entries: T[], context: z.RefinementCtx) => void {
  return (entries, context) => {
    const seen = new Set<string>();
    entries.forEach((entry, index) => {
      const key = keyOf(entry);
      if (seen.has(key))
        context.addIssue({ code: "custom", path: [index], message: `${key} is listed twice.` });
      seen.add(key);
    });
  };
}

/** Reads a caller's value, in which null and absent mean the same. */
export function parseInput<T>(schema: z.ZodType<T>, value: unknown, field = ""): T {
  const result = schema.safeParse(withoutNulls(value), {
    error: ({ input }) => (input === undefined ? "Is needed." : undefined),
  });
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue];
  throw new InputError(z.core.toDotPath(field ? [field, ...path] : path), message);
}

/** Reads what we stored ourselves, so a mismatch is no mistake of the caller's. */
export function parseStored<T>(schema: z.ZodType<T>, value: unknown): T {
  return schema.parse(withoutNulls(value));
}

const DEEPEST_VALUE = 20;

/** Nulls in lists stay: they are gaps. */
function withoutNulls(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || depth > DEEPEST_VALUE) return value;
  if (Array.isArray(value)) return value.map((entry) => withoutNulls(entry, depth + 1));
  const present = Object.entries(value).filter(([, entry]) => entry != null);
  return Object.fromEntries(present.map(([key, entry]) => [key, withoutNulls(entry, depth + 1)]));
}
