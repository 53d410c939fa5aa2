import { z } from "zod";
import { periodAndQuantity } from "../runs/series.ts";
import * as valid from "../validation.ts";

const chart = z.object({
  output: valid.name,
  title: valid.name.optional(),
  scale: z.enum(["linear", "log"]).default("linear"),
  ...periodAndQuantity,
});

export type ChartChoice = z.infer<typeof chart>;

/** What an author puts on a comparison's page, beside its title and its scenarios. */
export const pageContent = z.object({
  text: valid.text(100_000).default(""),
  charts: z.array(chart).max(24).default([]),
});
