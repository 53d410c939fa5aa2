import { InputError } from "../input-error.ts";
import { assess, type Assessment } from "./honesty/assess.ts";
import { checkJob } from "./job/check-job.ts";
import type { FitJob } from "./job/job.ts";
import { Monitor, Stopped, type FitHooks } from "./monitor.ts";
import { Calibration } from "./problem/calibration.ts";
import { report } from "./report.ts";
import type { FitResult } from "./result.ts";
import { search, type Search } from "./search.ts";

/** Finds the parameters that fit best, and what the data can't tell about them. */
export function fit(job: FitJob, hooks: FitHooks = {}): FitResult {
  const calibration = calibrationOf(job, hooks);
  let searches: Search[] = [];
  let assessment: Assessment | null = null;
  try {
    searches = search(calibration);
    const minima = searches.flatMap((found) => found.minima);
    if (calibration.monitor.best) assessment = assess(calibration, minima);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
  const point = assessment?.around.point ?? calibration.monitor.best?.point;
  if (!point) {
    const reason = calibration.lastFailure?.reason ?? "The objective is too large to compute.";
    throw new InputError("free", `The model failed at every value tried in the bounds. ${reason}`);
  }
  calibration.monitor.begin("done");
  return report(calibration, point, searches, assessment);
}

/** Throws the `InputError` that `fit` would begin with, so that a bad job is never queued. */
export function checkFitJob(job: unknown): asserts job is FitJob {
  calibrationOf(job as FitJob, {});
}

function calibrationOf(job: FitJob, hooks: FitHooks): Calibration {
  const monitor = new Monitor(hooks, (point) => calibration.parametersAt(point));
  const calibration: Calibration = new Calibration(checkJob(job), job, monitor);
  return calibration;
}
