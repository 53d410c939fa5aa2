import { availableParallelism } from "node:os";
import { MessageChannel } from "node:worker_threads";
import { InputError } from "@cenario/model";
import { Piscina } from "piscina";
import type { ReportProgress } from "./progress.ts";
import type { TaskInput, TaskName, TaskResult } from "./tasks.ts";
import type { Order, Outcome } from "./thread.ts";

export interface TaskOptions {
  /** Ends the task's thread, and rejects with the signal's reason. */
  signal: AbortSignal;
  onProgress?: ReportProgress;
}

/** These fill their thread's heap, which a pooled thread would then hold on to. */
const NEEDS_OWN_THREAD: TaskName[] = ["readImport"];

/** Worker threads, which keep computation off the thread that answers requests. */
export class ComputePool {
  readonly #threadFile: string;
  readonly #threads: Piscina<Order, Outcome>;
  #running = 0;

  /** `threadFile` is the URL of thread.ts as built. */
  constructor(threadFile: string) {
    this.#threadFile = threadFile;
    this.#threads = new Piscina({
      filename: threadFile,
      minThreads: 1,
      // More threads than cores: a short task then shares a core rather than wait for a long one.
      maxThreads: Math.max(12, 2 * availableParallelism()),
      idleTimeout: 120_000,
    });
  }

  get idleCores(): number {
    return Math.max(0, availableParallelism() - this.#running);
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { signal, onProgress }: TaskOptions,
  ): Promise<TaskResult<Name>> {
    const own = NEEDS_OWN_THREAD.includes(name)
      ? new Piscina<Order, Outcome>({ filename: this.#threadFile, minThreads: 0, maxThreads: 1 })
      : null;
    const channel = onProgress && new MessageChannel();
    if (onProgress) channel?.port1.on("message", onProgress);
    this.#running++;
    try {
      const order = { name, input, progressPort: channel?.port2 };
      const outcome = await (own ?? this.#threads).run(order, {
        signal,
        transferList: channel ? [channel.port2] : [],
      });
      if ("mistake" in outcome)
        throw new InputError(outcome.mistake.field, outcome.mistake.message);
      return outcome.result as TaskResult<Name>;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      this.#running--;
      channel?.port1.close();
      await own?.destroy();
    }
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
