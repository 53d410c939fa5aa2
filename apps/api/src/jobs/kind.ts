import type { Row } from "@cenario/db";
import type { TaskOptions } from "../compute/pool.ts";
import type { Context } from "../context.ts";

/**
 * One kind of long work. A job is split into parts, which any worker may compute in any order, and
 * again after a crash. Inputs, outputs and the result are JSON.
 */
export interface JobKind<Input = unknown, Part = unknown, Output = unknown> {
  /** Stored with each job, so it never changes. */
  id: string;
  /** Stores nothing. An `InputError` or a `Refusal` fails the job with its message. */
  perform(
    context: Context,
    work: { input: Input; part: Part },
    options: Required<TaskOptions>,
  ): Promise<Output>;
  /**
   * Runs once, inside `changeTeam`, and returns the job's result. The last output to be ready is
   * passed without being stored, so that of a job in one part can be large.
   */
  finish(context: Context, job: Row.Job & { input: Input }, outputs: Output[]): Promise<object>;
}
