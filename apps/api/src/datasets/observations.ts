import { MEASURES, SERIES_KINDS, type ObservedSeries } from "@cenario/model/observations";
import { z } from "zod";
import * as valid from "../validation.ts";

const series: z.ZodType<ObservedSeries> = z
  .object({
    name: valid.text(500).min(1),
    kind: z.enum(SERIES_KINDS),
    measure: z.enum(MEASURES).nullable().default(null),
    description: valid.text(2_000).optional(),
    dates: z
      .array(valid.calendarDate)
      .refine(
        (dates) => dates.every((date, index) => date > (dates[index - 1] ?? "")),
        "The dates must rise, with no repeats.",
      ),
    values: z.array(z.number()),
  })
  .refine(({ dates, values }) => dates.length === values.length, {
    path: ["values"],
    message: "Needs one value for each date.",
  });

export const attribution = z.object({
  source: valid.note,
  credit: valid.note,
  licence: valid.note,
});

export type Attribution = z.infer<typeof attribution>;

/** What one version of a dataset holds. */
export const observations = attribution.extend({
  series: z
    .array(series)
    .min(1, "Needs at least one series.")
    .max(1_000)
    .superRefine(valid.distinct(({ name }) => name)),
});

export type Observations = z.infer<typeof observations>;
