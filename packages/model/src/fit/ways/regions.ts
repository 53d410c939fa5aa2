import { InputError } from "../../input-error.ts";
import { checkJob } from "../job/check-job.ts";
import { checkFields, checkList, checkObject, checkText, within } from "../job/checks.ts";
import type { FitJob } from "../job/job.ts";
import type { FitHooks } from "../monitor.ts";
import type { FitResult } from "../result.ts";
import { checkTable, outlookOf, type Outlook, type TableOptions } from "./outlook.ts";
import { fitParts, statusOf, type FitError, type FitOutcome } from "./parts.ts";

const OWN_FIELDS = ["start", "parameters", "observed", "inputs", "changes", "window"] as const;

/** A region's `parameters` add to the job's. Its other fields replace the job's. */
export interface RegionData extends Partial<Pick<FitJob, (typeof OWN_FIELDS)[number]>> {
  name: string;
}

export interface RegionsJob extends Omit<FitJob, "start" | "observed"> {
  start?: FitJob["start"];
  regions: RegionData[];
  table?: TableOptions;
}

export interface RegionRow {
  name: string;
  fit: FitResult | null;
  outlook: Outlook | null;
  /** Why the fit or the outlook is missing. */
  error: FitError | null;
}

export interface RegionTable {
  status: FitResult["status"];
  rows: RegionRow[];
}

export function fitRegions(job: RegionsJob, hooks: FitHooks = {}): RegionTable {
  return combineRegions(job, fitParts(planRegions(job), hooks));
}

export function planRegions({ regions, table = {}, ...shared }: RegionsJob): FitJob[] {
  if (checkList("regions", regions).length === 0) throw new InputError("regions", "Give a region.");
  if (shared.parameters !== undefined) checkObject("parameters", shared.parameters);
  const parts = regions.map((region, index) => {
    const field = `regions[${index}]`;
    checkFields(field, region, ["name", ...OWN_FIELDS]);
    const { name, parameters = {}, ...own } = region;
    checkText(`${field}.name`, name);
    checkObject(`${field}.parameters`, parameters);
    const part = { ...shared, ...own, parameters: { ...shared.parameters, ...parameters } };
    return within(field, () => checkedPart(part));
  });
  checkTable(checkJob(parts[0]), table);
  return parts;
}

/** A region whose data allow no fit is left to fail in its own row. */
function checkedPart(part: unknown): FitJob {
  checkJob(part);
  return part as FitJob;
}

export function combineRegions(job: RegionsJob, outcomes: FitOutcome[]): RegionTable {
  const parts = planRegions(job);
  return {
    status: statusOf(outcomes, parts.length),
    rows: outcomes.map(({ fit, error }, index) => {
      const { name } = job.regions[index];
      if (fit?.status !== "complete") return { name, fit, outlook: null, error };
      return { name, fit, ...attemptOutlook(parts[index], fit, job.table ?? {}) };
    }),
  };
}

function attemptOutlook(
  part: FitJob,
  fit: FitResult,
  table: TableOptions,
): Pick<RegionRow, "outlook" | "error"> {
  try {
    return { outlook: outlookOf(part, fit, table), error: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { outlook: null, error: { field: error.field, message: error.message } };
  }
}
