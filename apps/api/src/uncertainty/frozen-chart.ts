import type { Comparison, Sensitivity } from "@cenario/model/uncertainty";
import { z } from "zod";
import { periodAndQuantity } from "../runs/series.ts";
import * as valid from "../validation.ts";

// Only this installation's own snapshots are shown. `cenario verify` checks a bundle's value by value.
const result = <Result>(): z.ZodType<Result> =>
  z.custom<Result>((value) => typeof value === "object" && value !== null);

/** The draws' results for a chart over all of its dates. A null in them is read back as absent. */
export const frozenChart = z.object({
  output: valid.name,
  ...periodAndQuantity,
  comparison: result<Comparison>(),
  sensitivity: z.object({ position: z.int(), indices: result<Sensitivity>() }).optional(),
});

export type FrozenChart = z.infer<typeof frozenChart>;
