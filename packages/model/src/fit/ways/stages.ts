import { InputError } from "../../input-error.ts";
import { checkFitJob, fit } from "../fit.ts";
import { checkFields, checkList, checkObject, within } from "../job/checks.ts";
import type { FitJob } from "../job/job.ts";
import type { FitHooks } from "../monitor.ts";
import type { FitResult } from "../result.ts";
import { hooksOfPart } from "./parts.ts";

const STAGE_FIELDS = ["free", "observed", "window", "objective", "method"] as const;
export type Stage = Pick<FitJob, (typeof STAGE_FIELDS)[number]>;

/** What a stage doesn't say, it takes from the job. */
export interface StagedJob extends Omit<FitJob, "free" | "observed"> {
  stages: Stage[];
}

/** The last stage's fit, with the estimates, doubts and series of every stage. */
export interface StagedFit extends FitResult {
  stages: Pick<FitResult, "objective" | "settings" | "window" | "methods">[];
}

/** Each stage inherits the one before it, draws included. */
export function fitInStages(job: StagedJob, hooks: FitHooks = {}): StagedFit {
  const parts = stagesOf(job);
  const fits: FitResult[] = [];
  for (const [index, part] of parts.entries()) {
    const partHooks = hooksOfPart(hooks, index, parts.length, evaluationsOf(fits));
    const next = fits.length === 0 ? part : following(part, fits);
    fits.push(within(`stages[${index}]`, () => fit(next, partHooks)));
  }
  return combine(fits);
}

export function checkStagedJob(job: unknown): asserts job is StagedJob {
  stagesOf(job as StagedJob);
}

function stagesOf({ stages, ...shared }: StagedJob): FitJob[] {
  if (checkList("stages", stages).length === 0) throw new InputError("stages", "Give a stage.");
  const freed = new Set<string>();
  return stages.map((stage, index) => {
    const field = `stages[${index}]`;
    checkFields(field, stage, STAGE_FIELDS);
    for (const name of Object.keys(checkObject(`${field}.free`, stage.free))) {
      if (freed.has(name)) {
        throw new InputError(`${field}.free.${name}`, `${name} is free in an earlier stage too.`);
      }
      freed.add(name);
    }
    const part = { ...shared, ...stage };
    within(field, () => checkFitJob(part));
    return part;
  });
}

/** The job's first guesses must not override what earlier stages have fitted. */
function following(part: FitJob, earlier: FitResult[]): FitJob {
  const fitted = earlier.flatMap(({ estimates }) => estimates.map(({ name }) => name));
  const given = Object.entries(part.parameters ?? {}).filter(([name]) => !fitted.includes(name));
  return { ...part, parameters: Object.fromEntries(given), inherit: earlier[earlier.length - 1] };
}

function evaluationsOf(fits: FitResult[]): number {
  return fits.reduce((sum, { evaluations }) => sum + evaluations, 0);
}

function combine(fits: FitResult[]): StagedFit {
  const dates = fits.flatMap(({ window }) => [window.first, window.last]).sort();
  return {
    ...fits[fits.length - 1],
    status: fits.some(({ status }) => status === "stopped") ? "stopped" : "complete",
    undetermined: fits.flatMap((one) => one.undetermined),
    warnings: fits.flatMap((one) => one.warnings),
    estimates: fits.flatMap((one) => one.estimates),
    tradeOffs: fits.flatMap((one) => one.tradeOffs),
    window: { first: dates[0], last: dates[dates.length - 1] },
    evaluations: evaluationsOf(fits),
    series: fits.flatMap((one) => one.series),
    stages: fits.map(({ objective, settings, window, methods }) => {
      return { objective, settings, window, methods };
    }),
  };
}
