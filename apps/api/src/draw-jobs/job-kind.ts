import { present } from "../graphql/loader.ts";
import type { JobKind } from "../jobs/kind.ts";
import type { DrawnScenario, DrawRequest } from "../uncertainty/request.ts";
import { findKept, toKeep, type Kept } from "./kept.ts";

/** Scenarios are large and the parts share them, so each is stored once. */
export interface DrawsJobInput {
  /** Of all that the job computes. */
  checksum: string;
  scenarios: DrawnScenario[];
}

/** The request for one output, with its scenarios as positions in the job's. */
export type DrawsPart = Omit<DrawRequest, "scenarios"> & { scenarios: number[] };

export const drawsJob: JobKind<DrawsJobInput, DrawsPart, Kept> = {
  id: "draws",

  async perform(context, { input, part }, options) {
    const scenarios = part.scenarios.map((at) => present(input.scenarios[at], "A part's scenario"));
    const request = { ...part, scenarios };
    const result =
      (await findKept(context, request)) ??
      (await context.services.pool.run("compareScenarios", request, options));
    return toKeep(request, result);
  },

  async finish({ db }, { id: jobId }, outputs) {
    await db.keptDraws.createMany({ data: outputs.map((kept) => ({ ...kept, jobId })) });
    return {};
  },
};
