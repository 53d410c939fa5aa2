import type { Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { checkComparison, UNCERTAINTY_LIMITS } from "@cenario/model/uncertainty";
import { z } from "zod";
import { checksumOf } from "../checksum.ts";
import { comparisonKind } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { LIMITS } from "../guards/limits.ts";
import { getItemRow, withContent } from "../items/load.ts";
import { submitJob, UNFINISHED } from "../jobs/queue.ts";
import { liveReport } from "../reports/report.ts";
import { viewChoice } from "../runs/series.ts";
import { scenarioKind } from "../scenarios/kind.ts";
import { resolveScenario } from "../scenarios/resolve.ts";
import { changeTeam } from "../transaction.ts";
import { quantileLevel } from "../uncertainty/levels.ts";
import { engineRequest, type DrawnScenario, type DrawRequest } from "../uncertainty/request.ts";
import * as valid from "../validation.ts";
import { drawsJob, type DrawsJobInput, type DrawsPart } from "./job-kind.ts";
import { comparisonRequests, scenarioRequests, type WantedView } from "./requests.ts";

const wantedViews = z
  .array(
    viewChoice
      .safeExtend({
        outputs: z
          .array(valid.name)
          .min(1, "Name an output, or leave it out.")
          .superRefine(valid.distinct(String))
          .optional(),
        per100k: z.boolean().optional(),
        levels: z.array(quantileLevel).max(UNCERTAINTY_LIMITS.levels).optional(),
        densityDates: z.array(valid.calendarDate).max(100).optional(),
        sensitivity: z.boolean().optional(),
      })
      .transform(({ from, to, period, quantity, ...rest }): WantedView => {
        return { ...rest, view: { from, to, period, quantity } };
      }),
  )
  .min(1, "Give a view, or leave it out.")
  .max(25)
  .optional();

async function requestsFor(
  context: Context,
  item: Row.Item,
  views?: WantedView[],
): Promise<DrawRequest[]> {
  if (item.kind === "COMPARISON") {
    const comparison = await withContent(context, comparisonKind, item);
    return comparisonRequests(await liveReport(context, comparison), views);
  }
  if (item.kind !== "SCENARIO")
    throw new InputError("id", `${quoted(item.name)} is neither a scenario nor a comparison.`);
  const scenario = await withContent(context, scenarioKind, item);
  return scenarioRequests(await resolveScenario(context, scenario), views);
}

function split(requests: DrawRequest[]): { input: DrawsJobInput; parts: DrawsPart[] } {
  const scenarios: DrawnScenario[] = [];
  const checksums: string[] = [];
  function positionOf(scenario: DrawnScenario): number {
    // The outputs of a view share one object, which spares hashing it for each.
    if (scenarios.includes(scenario)) return scenarios.indexOf(scenario);
    const checksum = checksumOf(scenario);
    if (!checksums.includes(checksum)) {
      checksums.push(checksum);
      scenarios.push(scenario);
    }
    return checksums.indexOf(checksum);
  }
  const all = requests.map((each) => ({ ...each, scenarios: each.scenarios.map(positionOf) }));
  const parts = [...new Map(all.map((part) => [checksumOf(part), part])).values()];
  return { input: { scenarios, checksum: checksumOf([checksums, parts]) }, parts };
}

/** Refuses any mistake before the job is queued. Returns the same job while it is under way. */
export async function submitDraws(context: Context, id: string, views: unknown): Promise<Row.Job> {
  const wanted = valid.parseInput(wantedViews, views ?? undefined, "views");
  const item = await getItemRow(context, id);
  const requests = await requestsFor(context, item, wanted);
  if (requests.length === 0)
    throw new InputError("id", `Nothing is uncertain in ${quoted(item.name)}, so it has no draws.`);
  for (const request of requests) checkComparison(engineRequest(request));

  const { teamId, name } = item;
  const { input, parts } = split(requests);
  return changeTeam(context, teamId, async (transaction) => {
    const underWay = await transaction.db.job.findFirst({
      where: {
        ...{ teamId, kind: drawsJob.id, state: { in: UNFINISHED } },
        input: { path: ["checksum"], equals: input.checksum },
      },
    });
    const job = { teamId, name, input, parts, budgetSeconds: LIMITS.jobSeconds };
    return underWay ?? submitJob(transaction, drawsJob, job);
  });
}
