// All that a comparison's page shows, referring to nothing outside itself. Publications and bundles
// store this shape, so a field may be added to it, with a default, and never removed or renamed.
import { z } from "zod";
import { frozenAnalyses } from "../analyses/frozen.ts";
import { checkedClaim, listOfClaims } from "../claims/claim.ts";
import { pageContent } from "../comparisons/page.ts";
import { observations } from "../datasets/observations.ts";
import { frozenFit } from "../fits/frozen.ts";
import { LIMITS } from "../guards/limits.ts";
import { frozenOverlays } from "../overlays/frozen.ts";
import { identity, resolvedScenario } from "../scenarios/resolved.ts";
import { frozenChart } from "../uncertainty/frozen-chart.ts";
import * as valid from "../validation.ts";

/** Of a dataset, only the series and dates that the page draws. */
const excerpt = observations.extend({ ...identity, version: z.int() });

const snapshotScenario = resolvedScenario.extend({
  observations: z.array(excerpt).max(100),
  series: z.array(z.object({ output: valid.name, values: z.array(z.number()) })),
  switches: z.array(
    z.object({ change: z.int(), on: z.boolean(), time: z.number(), date: valid.calendarDate }),
  ),
});

export const snapshot = pageContent.extend({
  ...frozenAnalyses,
  ...frozenOverlays,
  engineVersion: valid.name,
  title: valid.name,
  description: valid.note,
  /** The baseline is first. */
  scenarios: z.array(snapshotScenario).min(1).max(LIMITS.scenariosPerComparison),
  fits: z.array(frozenFit).max(100).default([]),
  claims: listOfClaims(checkedClaim),
  /** Empty on a live page, whose draws are made as they are asked for. */
  frozenCharts: z.array(frozenChart).max(100).default([]),
});

export type Excerpt = z.infer<typeof excerpt>;
export type SnapshotScenario = z.infer<typeof snapshotScenario>;
export type Snapshot = z.infer<typeof snapshot>;
