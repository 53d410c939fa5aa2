import { isCalendarDate } from "@cenario/model/calendar";
import { MEASURES, SERIES_KINDS } from "@cenario/model/observations";
import { z } from "zod";

const date = z.string().refine(isCalendarDate, "Not a date written YYYY-MM-DD");
/** One for each of the projection's dates, and null where there is none. */
const values = z.array(z.number().nullable());

export const projectionSchema = z
  .object({
    model: z.string(),
    scenario: z.string().nullable(),
    location: z.string(),
    target: z.string(),
    /** When it was made, or where it starts from. */
    referenceDate: date.nullable(),
    /** Any other columns that set it apart, such as `age_group`. */
    qualifiers: z.array(z.object({ name: z.string(), value: z.string() })),
    /** Null if neither the file nor the target's name says. */
    kind: z.enum(SERIES_KINDS).nullable(),
    measure: z.enum(MEASURES).nullable(),
    dates: z.array(date),
    /** The run at the central parameters, or a point forecast. */
    central: values.nullable(),
    mean: values.nullable(),
    median: values.nullable(),
    sd: values.nullable(),
    /** In order of level. */
    quantiles: z.array(z.object({ level: z.number().min(0).max(1), values })),
    /** Samples of one id in different projections are one and the same draw. */
    samples: z.array(z.object({ id: z.string(), values })),
  })
  .refine(
    ({ dates }) => dates.every((one, at) => one > (dates[at - 1] ?? "")),
    "Dates must ascend, with no repeats",
  )
  .refine(
    ({ dates, central, mean, median, sd, quantiles, samples }) =>
      [central, mean, median, sd, ...[...quantiles, ...samples].map((one) => one.values)].every(
        (list) => list === null || list.length === dates.length,
      ),
    "Every list of values must have one for each date",
  );

/** What one model says of one target, in one scenario and location. It is plain JSON. */
export type Projection = z.infer<typeof projectionSchema>;
export type Values = Projection["quantiles"][number]["values"];

export const SUMMARIES = ["central", "mean", "median", "sd"] as const;
export type Summary = (typeof SUMMARIES)[number];

export const RESULTS_FORMAT = "cenario-results";

export const resultsFileSchema = z.object({
  format: z.literal(RESULTS_FORMAT),
  version: z.literal(1),
  title: z.string(),
  notes: z.array(z.string()),
  projections: z.array(projectionSchema),
});
