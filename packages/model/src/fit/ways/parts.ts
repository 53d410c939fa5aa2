import { InputError } from "../../input-error.ts";
import { fit } from "../fit.ts";
import type { FitJob } from "../job/job.ts";
import type { FitHooks } from "../monitor.ts";
import type { FitResult } from "../result.ts";

// Weekly refits, regions and backtests each plan a list of ordinary jobs, and combine the outcomes.
// The jobs share nothing, so they can run in any order and in any process.

export type FitOutcome = { fit: FitResult; error: null } | { fit: null; error: FitError };

export interface FitError {
  /** Null for a part that was never begun because the work was stopped. */
  field: string | null;
  message: string;
}

/** One part's data may allow no fit, as in a week before the first death. That spares the rest. */
export function fitPart(part: FitJob, hooks: FitHooks = {}): FitOutcome {
  try {
    return { fit: fit(part, hooks), error: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fit: null, error: { field: error.field, message: error.message } };
  }
}

/** Runs the parts in turn, with progress over the whole. */
export function fitParts(parts: readonly FitJob[], hooks: FitHooks = {}): FitOutcome[] {
  let evaluations = 0;
  return parts.map((part, index) => {
    if (hooks.shouldStop?.()) return { fit: null, error: { field: null, message: "Stopped." } };
    const outcome = fitPart(part, hooksOfPart(hooks, index, parts.length, evaluations));
    evaluations += outcome.fit?.evaluations ?? 0;
    return outcome;
  });
}

export function hooksOfPart(
  { onProgress, shouldStop }: FitHooks,
  index: number,
  count: number,
  evaluationsBefore: number,
): FitHooks {
  return {
    shouldStop,
    onProgress: (progress) =>
      onProgress?.({
        ...progress,
        phase: progress.phase === "done" && index + 1 < count ? "search" : progress.phase,
        share: (index + progress.share) / count,
        evaluations: evaluationsBefore + progress.evaluations,
      }),
  };
}

/** `stopped` if any part was cut short or never begun. */
export function statusOf(outcomes: readonly FitOutcome[], planned: number): FitResult["status"] {
  if (outcomes.length !== planned) {
    throw new RangeError(`${planned} parts were planned, but ${outcomes.length} were given.`);
  }
  const wasStopped = outcomes.some(
    ({ fit, error }) => fit?.status === "stopped" || error?.field === null,
  );
  return wasStopped ? "stopped" : "complete";
}
