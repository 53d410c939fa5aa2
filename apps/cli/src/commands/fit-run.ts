import { InputError } from "@cenario/model";
import {
  backtest,
  fit,
  fitInStages,
  fitRegions,
  refitWeekly,
  type FitHooks,
  type FitResult,
} from "@cenario/model/fit";
import { readText } from "../read-text.ts";
import { ProgressBar } from "./fit-progress.ts";

export interface FitFlags {
  method?: string;
  seed?: string;
  timeLimit?: string;
}

type Printed = Pick<FitResult, "status"> & Partial<FitResult>;

/** Each way checks its own job, so it can be handed whatever the file held. */
type Way = (job: never, hooks: FitHooks) => Printed;

const WAYS_BY_FIELD: Record<string, Way> = {
  stages: fitInStages,
  weekly: refitWeekly,
  regions: fitRegions,
  backtest,
};

export function runFit(file: string, { method, seed, timeLimit }: FitFlags): void {
  const job = readJob(file);
  if (method !== undefined) job.method = method;
  if (seed !== undefined) job.seed = /^\d+$/.test(seed) ? Number(seed) : seed;
  const shouldStop = timeLimit === undefined ? undefined : deadlineAfter(timeLimit);
  const bar = process.stderr.isTTY ? new ProgressBar(process.stderr) : null;
  let result: Printed;
  try {
    result = wayOf(job)(job as never, { shouldStop, onProgress: (now) => bar?.show(now) });
  } finally {
    bar?.clear();
  }
  process.stdout.write(`${format(result)}\n`);
  if (bar) for (const { message } of result.warnings ?? []) console.error(message);
  if (result.status === "stopped") console.error(`The time limit of ${timeLimit} s was reached.`);
}

function readJob(file: string): Record<string, unknown> {
  // Some Windows editors begin a file with a byte order mark.
  const text = readText(file).replace(/^\uFEFF/, "");
  let job: unknown;
  try {
    job = JSON.parse(text);
  } catch (error) {
    throw new InputError(file, `This is not JSON. ${(error as SyntaxError).message}`);
  }
  if (typeof job === "object" && job !== null && !Array.isArray(job)) return { ...job };
  throw new InputError(file, "A job is a JSON object, in braces.");
}

function wayOf(job: Record<string, unknown>): Way {
  const [first, second] = Object.keys(WAYS_BY_FIELD).filter((field) => field in job);
  if (second) throw new InputError(second, `A job can't have both ${first} and ${second}.`);
  return WAYS_BY_FIELD[first ?? ""] ?? fit;
}

function deadlineAfter(seconds: string): () => boolean {
  if (!(Number(seconds) > 0)) throw new InputError("--time-limit", "Give seconds above 0.");
  const deadline = performance.now() + 1000 * Number(seconds);
  return () => performance.now() > deadline;
}

/** Indented, but with each list of numbers or dates on one line. */
function format(result: object): string {
  return JSON.stringify(result, null, 2).replace(/\[\n[-+\d.e",\s]+\]/g, (list) =>
    list.replace(/,\n */g, ", ").replace(/\n */g, ""),
  );
}
