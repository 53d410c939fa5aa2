// Publications and bundles store `frozenFit`, so a field may be added to it, with a default, and
// never removed or renamed.
import { InputError } from "@cenario/model";
import { z } from "zod";
import { canBuildOn, inOwnTeams } from "../access/scopes.ts";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { defineLoader, matched } from "../graphql/loader.ts";
import { getItemRow } from "../items/load.ts";
import { identity, resolvedScenario } from "../scenarios/resolved.ts";
import type { FitJobInput, FitJobResult } from "./job-kind.ts";
import type { StoredResult } from "./results.ts";

export const frozenFit = z.object({
  ...identity,
  model: resolvedScenario.shape.model,
  datasets: z.array(
    z.object({
      ...identity,
      version: z.int(),
      source: z.string(),
      credit: z.string(),
      licence: z.string(),
    }),
  ),
  // Only this installation's own snapshots are shown, and a bundle's fits are never stored.
  result: z.custom<StoredResult>((value) => typeof value === "object" && value !== null),
});

export type FrozenFit = z.infer<typeof frozenFit>;

/** A fit holds observations, so it stays its team's alone until a page with it is published. */
const findFinished = defineLoader<string, { teamId: string; fit: FrozenFit } | null>(
  async (context, ids) => {
    const jobs = await context.db.job.findMany({
      where: {
        id: { in: ids },
        kind: "fit",
        state: "SUCCEEDED",
        OR: [inOwnTeams(context.viewer), { teamId: BUILT_IN_TEAM }],
      },
      include: {
        datasets: {
          select: {
            datasetId: true,
            dataset: { select: { number: true, source: true, credit: true, licence: true } },
          },
          orderBy: [{ datasetId: "asc" }, { datasetVersion: "asc" }],
        },
      },
    });
    const found = jobs.map(async ({ id, name, teamId, ...job }) => {
      const datasets = job.datasets.map(async ({ datasetId, dataset: { number, ...terms } }) => {
        const item = await getItemRow(context, datasetId);
        return { id: datasetId, name: item.name, version: number, ...terms };
      });
      const { model } = job.input as unknown as FitJobInput;
      const { result } = job.result as unknown as FitJobResult;
      return { teamId, fit: { id, name, model, result, datasets: await Promise.all(datasets) } };
    });
    return matched(ids, await Promise.all(found), ({ fit }) => fit.id);
  },
);

/** Those of a comparison's fits that its team may use and the viewer may see. */
export async function freezeFits(
  context: Context,
  { teamId, fitIds }: { teamId: string; fitIds: string[] },
): Promise<FrozenFit[]> {
  const found = await Promise.all(fitIds.map((id) => findFinished(context, id)));
  return found.flatMap((each) => (each && canBuildOn(teamId, each) ? [each.fit] : []));
}

/** Those that it `had` are let be, so that a fork or a deleted fit never blocks an edit. */
export async function requireFits(
  context: Context,
  page: { teamId: string; fitIds: string[] },
  had: string[] = [],
): Promise<void> {
  const added = page.fitIds.filter((id) => !had.includes(id));
  const usable = await freezeFits(context, { ...page, fitIds: added });
  const stray = added.find((id) => !usable.some((fit) => fit.id === id));
  if (stray !== undefined) {
    const message = `${quoted(stray)} is not a finished fit of the team.`;
    throw new InputError(`fitIds[${page.fitIds.indexOf(stray)}]`, message);
  }
}
