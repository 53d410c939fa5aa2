// The draws behind a result's series. Each field says what it needs, and all that one request
// needs of a result under one view is computed together.
import { ENGINE_VERSION, InputError } from "@cenario/model";
import type { View } from "@cenario/model/compare";
import type { Band, DrawsReport, Sensitivity, SeriesResult } from "@cenario/model/uncertainty";
import type { Context } from "../context.ts";
import { nameWayOut } from "../draw-jobs/way-out.ts";
import { Refusal } from "../errors.ts";
import { defineLoader, present } from "../graphql/loader.ts";
import type { DrawInputs } from "../scenarios/resolved.ts";
import { drawAfresh, drawCached } from "./draw.ts";
import { USUAL_LEVELS, type DrawRequest } from "./request.ts";

/** What the draws of an uncertain result are made from. */
export interface DrawSource {
  inputs: DrawInputs;
  /** Of the central run that the draws go with. */
  engineVersion: string;
  isStored: boolean;
}

export interface Need {
  source: DrawSource;
  output: string;
  view: View;
  levels?: readonly number[];
  densityDate?: string;
  sensitivity?: boolean;
}

export interface DrawnSeries {
  /** Null when the view has no dates. */
  series: SeriesResult | null;
  draws: DrawsReport;
  sensitivity: Sensitivity | null;
}

const union = <T>(entries: T[]): T[] => [...new Set(entries)];

/**
 * Chaos is judged on every output of a request, so each output goes alone. Its band is then the
 * same whatever else is asked for, on a page and in a download.
 */
function goTogether(one: Need, other: Need): boolean {
  const isChaos = one.source.inputs.uncertainty?.method === "polynomial-chaos";
  const fields = ["from", "to", "period", "quantity"] as const;
  return (
    one.source === other.source &&
    fields.every((field) => one.view[field] === other.view[field]) &&
    (!isChaos || one.output === other.output)
  );
}

function requestFor({ source, view }: Need, needs: Need[]): DrawRequest {
  const levels = union(needs.flatMap((need) => need.levels ?? [])).sort((a, b) => a - b);
  const sharesCache = source.isStored && levels.every((level) => USUAL_LEVELS.includes(level));
  return {
    scenarios: [source.inputs],
    outputs: union(needs.map(({ output }) => output)).sort(),
    view,
    levels: sharesCache ? [...USUAL_LEVELS] : levels,
    densityDates: union(needs.flatMap(({ densityDate }) => densityDate ?? [])).sort(),
    sensitivity: needs.some(({ sensitivity }) => sensitivity),
  };
}

async function drawTogether(
  context: Context,
  first: Need,
  needs: Need[],
): Promise<(need: Need) => DrawnSeries> {
  const { engineVersion, isStored } = first.source;
  if (engineVersion !== ENGINE_VERSION) {
    throw new Refusal(
      "CONFLICT",
      `This was computed by version ${engineVersion} of the engine, whose draws version ${ENGINE_VERSION} can't repeat. Run the scenario again, or fork the page.`,
    );
  }
  const request = requestFor(first, needs);
  const { scenarios } = await (isStored
    ? drawCached(context, request)
    : drawAfresh(context, request).catch(nameWayOut));
  const { series, draws, sensitivity } = present(scenarios[0], "The scenario's result");
  return ({ output }) => ({
    series: series[request.outputs.indexOf(output)] ?? null,
    draws: present(draws, "The report on its draws"),
    sensitivity: sensitivity && {
      ...sensitivity,
      figures: sensitivity.figures.filter((figure) => figure.output === output),
    },
  });
}

let needsSeen = 0;

export const drawSeries = defineLoader<Need, DrawnSeries>(
  async (context, needs) => {
    const groups = new Map<Need, Need[]>();
    for (const need of needs) {
      const first = [...groups.keys()].find((each) => goTogether(each, need)) ?? need;
      if (first === need) groups.set(first, []);
      groups.get(first)?.push(need);
    }
    const answers = new Map<Need, DrawnSeries | Error>();
    await Promise.all(
      [...groups].map(async ([first, group]) => {
        const answer = await drawTogether(context, first, group).catch(
          (error: Error) => () => error,
        );
        for (const need of group) answers.set(need, answer(need));
      }),
    );
    return needs.map((need) => present(answers.get(need), "An answer"));
  },
  () => String(needsSeen++),
);

/** The central run must never stand in for the band of draws that all failed. */
export function bandOf({ series, draws }: DrawnSeries): Band | null {
  if (!series || series.band) return series?.band ?? null;
  const reasons = draws.failed.reasons.map(({ reason, date }) => `${reason} (from ${date})`);
  throw new InputError("uncertainty", `Every draw failed: ${reasons.join("; ")}.`);
}
