// The entry point of a worker thread.
import type { MessagePort } from "node:worker_threads";
import { InputError } from "@cenario/model";
import type { Progress, ReportProgress } from "./progress.ts";
import { tasks, type TaskName } from "./tasks.ts";

export interface Order {
  name: TaskName;
  input: unknown;
  progressPort?: MessagePort;
}

/** An error would lose its class on the way back, so a caller's mistake returns as data. */
export type Outcome = { result: unknown } | { mistake: { field: string; message: string } };

const PROGRESS_EVERY_MS = 200;

function reporterOn(port: MessagePort | undefined): ReportProgress {
  let lastSent = -Infinity;
  return (progress: Progress) => {
    if (!port || performance.now() - lastSent < PROGRESS_EVERY_MS) return;
    lastSent = performance.now();
    port.postMessage(progress);
  };
}

export default async function perform({ name, input, progressPort }: Order): Promise<Outcome> {
  const byName = tasks as Record<TaskName, (input: never, report: ReportProgress) => unknown>;
  try {
    return { result: await byName[name](input as never, reporterOn(progressPort)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { mistake: { field: error.field, message: error.message } };
  } finally {
    progressPort?.close();
  }
}
