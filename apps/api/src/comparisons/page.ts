import type { PublisherId } from "@cenario/tables";
import { z } from "zod";
import { periodAndQuantity } from "../runs/series.ts";
import { translations } from "../translations/translation.ts";
import * as valid from "../validation.ts";

const chart = z.object({
  output: valid.name,
  title: valid.name.optional(),
  scale: z.enum(["linear", "log"]).default("linear"),
  ...periodAndQuantity,
});

export type ChartChoice = z.infer<typeof chart>;

const occupancyBand = z.object({
  capacity: z.enum(["ward", "icu"]),
  above: z.number().min(0, "Must be at least 0.").max(10, "Is a share of the beds: 0.8 is 80%."),
  label: valid.name,
});

export const PUBLISHERS = ["jhu", "dpc", "wcota", "inloco"] as const satisfies PublisherId[];

const pending = z.object({
  name: valid.name,
  cause: z.enum(["no-observations", "computing", "failed"]),
  publisher: z.enum(PUBLISHERS).optional(),
  detail: valid.text(5_000).optional(),
});

export type Pending = z.infer<typeof pending>;

/** What an author puts on a comparison's page, beside its title and its scenarios. */
export const pageContent = z.object({
  text: valid.text(100_000).default(""),
  charts: z.array(chart).max(24).default([]),
  occupancyBands: z
    .array(occupancyBand)
    .max(24)
    .superRefine(valid.distinct(({ capacity, above }) => `${capacity} ${above}`))
    .default([]),
  pending: z.array(pending).max(100).default([]),
  translations,
});
