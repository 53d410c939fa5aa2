import type { Row } from "@cenario/db";
import { runCost } from "@cenario/model";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { LIMITS } from "../guards/limits.ts";
import { insertRows } from "../items/insert-rows.ts";
import { findItemRow } from "../items/load.ts";
import { submitJob } from "../jobs/queue.ts";
import { modelOf } from "../models/parse.ts";
import { changeTeam } from "../transaction.ts";
import { fitJob, type DatasetUsed, type FitJobInput } from "./job-kind.ts";
import { requireWithin } from "./limits.ts";
import type { Plan } from "./plan/plan.ts";
import type { FitSettings } from "./plan/settle.ts";
import { readFitRequest, type FitRequest } from "./request.ts";
import { loadSources, type DataSource, type Sources } from "./sources.ts";

const SECONDS_A_PART = 600;
const LONGEST_NAME = 200;

/** Suggesting what to free takes a run for each parameter, over data of about a year. */
function planningCost({ model: { document } }: Sources): number {
  const model = modelOf(document);
  return (model.parameters.length + 1) * runCost(model, { start: "2020-01-01", days: 365 });
}

export async function previewFit(
  context: Context,
  teamId: string,
  input: object,
): Promise<FitSettings> {
  const request = readFitRequest(input);
  const sources = await loadSources(context, teamId, request);
  return compute(context, "settleFit", { request, sources }, planningCost(sources));
}

/** Refuses any mistake before the job is queued. */
export async function submitFit(context: Context, teamId: string, input: object): Promise<Row.Job> {
  const request = readFitRequest(input);
  const sources = await loadSources(context, teamId, request);
  const plan = await compute(context, "planFit", { request, sources }, planningCost(sources));
  const { parts } = plan;
  if (!request.regions)
    requireWithin("fitCutOffs", parts.length, request.weekly ? "weeks" : "cut-offs");
  const used = [...sources.observed, ...sources.inputs, sources.against].flatMap(
    (data) => data ?? [],
  );

  return changeTeam(context, teamId, async (transaction) => {
    // Something may have been deleted while the fit was planned, and loading says which.
    const items = [sources.model, sources.parent ?? [], used].flat();
    const rows = await Promise.all(items.map(({ id }) => findItemRow(transaction, id)));
    if (rows.includes(null)) await loadSources(transaction, teamId, request);
    const job = await submitJob(transaction, fitJob, {
      teamId,
      name: request.name ?? defaultName(sources),
      input: jobInputOf(request, sources, plan),
      parts,
      budgetSeconds:
        request.budgetSeconds ?? Math.min(SECONDS_A_PART * parts.length, LIMITS.jobSeconds),
    });
    const versions = new Map(
      used.map(({ id, version }) => [
        `${version} ${id}`,
        { jobId: job.id, datasetId: id, datasetVersion: version },
      ]),
    );
    await insertRows(transaction.db, "FitDataset", [...versions.values()]);
    return job;
  });
}

function defaultName({ model, observed: [first, ...others] }: Sources): string {
  const name = `${model.name}: ${first.region.name}${others.length > 0 ? ` +${others.length}` : ""}`;
  return name.slice(0, LONGEST_NAME).replace(/\p{Surrogate}$/u, "");
}

function datasetUsed({ id, name, version, region }: DataSource): DatasetUsed {
  return { id, name, version, regionId: region.id };
}

function choicesOf(request: FitRequest, sources: Sources): FitJobInput["choices"] {
  const { start, window, budgetSeconds, backtest, weekly } = request;
  const dataset = sources.against && datasetUsed(sources.against);
  const against = weekly?.against && { series: weekly.against.series, dataset };
  return { start, window, budgetSeconds, backtest, weekly: weekly && { ...weekly, against } };
}

function jobInputOf(request: FitRequest, sources: Sources, { settings, work }: Plan): FitJobInput {
  const { model, observed, parent } = sources;
  const inputs = request.inputs.map(({ name, series, scale }, index) => {
    const data = sources.inputs[index];
    return { name, series, scale, dataset: data ? datasetUsed(data) : null };
  });
  return {
    ...{ model, inputs, settings, work },
    choices: choicesOf(request, sources),
    datasets: observed.map(datasetUsed) as FitJobInput["datasets"],
    parent: parent ? { id: parent.id, name: parent.name } : undefined,
  };
}
