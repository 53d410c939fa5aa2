import { isDeepStrictEqual } from "node:util";
import { inOwnTeams } from "../access/scopes.ts";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import type { FitOrigin } from "../parameter-sets/fit-origin.ts";
import type { InputValuesType } from "../scenarios/course-types.ts";
import { fitJob, type FitJobInput, type FitJobResult } from "./job-kind.ts";

/** An origin is copied into forks and names no job, which is therefore known by what it found. */
async function findJobOf({ db, viewer }: Context, origin: FitOrigin): Promise<FitJobInput | null> {
  const alike = await db.job.findMany({
    where: {
      kind: fitJob.id,
      state: "SUCCEEDED",
      OR: [inOwnTeams(viewer), { teamId: BUILT_IN_TEAM }],
      AND: [
        { input: { path: ["settings", "start"], equals: origin.start } },
        { input: { path: ["datasets", "0", "name"], equals: origin.datasetName } },
        { result: { path: ["result", "way"], equals: "single" } },
      ],
    },
    select: { input: true, result: true },
  });
  // Compared here, because Prisma's JSON filters miss some fractions that are equal.
  const job = alike.find((each) => {
    const { result } = each.result as unknown as FitJobResult;
    return (
      result.way === "single" &&
      result.objectiveValue === origin.objectiveValue &&
      isDeepStrictEqual(result.draws.best, origin.draws.best)
    );
  });
  return job ? (job.input as unknown as FitJobInput) : null;
}

/** The input series behind an origin. They are observations, so only the fit's job has them. */
export async function fedSeries(context: Context, origin: FitOrigin): Promise<InputValuesType[]> {
  const job = origin.inputs.length > 0 ? await findJobOf(context, origin) : null;
  if (!job) return [];
  const { inputs, datasets, work } = job;
  const fed = "inputs" in work.job ? work.job.inputs : undefined;
  return inputs.map(({ name, series, scale, dataset }) => {
    const from = dataset ?? datasets[0];
    const scaled = scale === 1 ? series : `${series} × ${scale}`;
    const source = `${scaled} (${from.name}, v${from.version})`;
    return { name, source, values: Array.from(fed?.[name] ?? []) };
  });
}
