import type { Row } from "@cenario/db";
import type { Progress, ReportProgress } from "../compute/progress.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";

const EVERY_MS = 400;

export interface Watch {
  /** Aborts when the job has ended elsewhere, as by cancelling, or has used up its time. */
  signal: AbortSignal;
  report: ReportProgress;
  /** Saves the progress and looks at the job now, rather than when the timer next does. */
  check: () => Promise<void>;
  stop: () => Promise<void>;
}

/** Keeps a running part's row up to date, and the part up to date with its job. */
export function watchPart(
  { db, services }: Context,
  job: Row.Job,
  { index, seconds }: Row.JobPart,
): Watch {
  const controller = new AbortController();
  const began = performance.now();
  let latest: Progress = { share: 0 };
  let saving: Promise<void> | undefined;

  async function save(): Promise<void> {
    const { count } = await db.jobPart.updateMany({
      where: { jobId: job.id, index, turn: { not: null } },
      data: {
        progress: latest.share,
        detail: latest.detail,
        // Attempts that were interrupted count too.
        seconds: seconds + (performance.now() - began) / 1000,
      },
    });
    if (count === 0) return controller.abort(new Refusal("CONFLICT", "The job has ended."));
    const { _sum } = await db.jobPart.aggregate({
      where: { jobId: job.id },
      _sum: { seconds: true },
    });
    if ((_sum.seconds ?? 0) > job.budgetSeconds) {
      controller.abort(
        new Refusal("LIMIT_EXCEEDED", `It used up its time budget of ${job.budgetSeconds} s.`),
      );
    }
  }

  function saveUnlessSaving(): void {
    saving ??= save()
      .catch((error: unknown) =>
        services.log.warn({ err: error }, "A job's progress was not saved"),
      )
      .finally(() => (saving = undefined));
  }

  async function check(): Promise<void> {
    await saving;
    saveUnlessSaving();
    await saving;
  }

  const timer = setInterval(saveUnlessSaving, EVERY_MS);
  return {
    signal: controller.signal,
    report: (progress) => (latest = progress),
    check,
    stop() {
      clearInterval(timer);
      return check();
    },
  };
}
