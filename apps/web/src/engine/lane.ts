import type { InputOf, Outcome, Task } from "./tasks.ts";

/** A new worker takes a while to start, so a run this short is left to finish. */
const PATIENCE_MS = 700;

interface Request<Name extends Task> {
  input: InputOf<Name>;
  reply: (outcome: Outcome<Name>) => void;
}

/**
 * One worker doing one task. Of the requests that come while it is busy only the latest is kept,
 * and a long run is abandoned for it. A request that is dropped or abandoned gets no reply.
 */
export class Lane<Name extends Task> {
  private readonly task: Name;
  private readonly startWorker: () => Worker;
  private worker?: Worker;
  private state: "starting" | "idle" | "running" | "overdue" = "starting";
  private running?: Request<Name>;
  private waiting?: Request<Name>;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(task: Name, startWorker: () => Worker) {
    this.task = task;
    this.startWorker = startWorker;
  }

  ask(input: InputOf<Name>, reply: Request<Name>["reply"]): void {
    this.waiting = { input, reply };
    this.advance();
  }

  /** Ends the worker. The next request starts another. */
  stop(): void {
    clearTimeout(this.patience);
    this.worker?.terminate();
    this.worker = this.running = this.waiting = undefined;
  }

  private advance(): void {
    const next = this.waiting;
    if (!next) return;
    if (!this.worker || this.state === "overdue") {
      this.restart();
      this.waiting = next;
    } else if (this.state === "idle") {
      [this.running, this.waiting, this.state] = [next, undefined, "running"];
      this.worker.postMessage({ task: this.task, input: next.input });
      this.patience = setTimeout(() => {
        this.state = "overdue";
        this.advance();
      }, PATIENCE_MS);
    }
  }

  private restart(): void {
    this.stop();
    this.state = "starting";
    this.worker = this.startWorker();
    this.worker.onmessage = ({ data }: MessageEvent<"ready" | Outcome<Name>>) => {
      const answered = this.running;
      clearTimeout(this.patience);
      [this.running, this.state] = [undefined, "idle"];
      this.advance();
      if (data !== "ready") answered?.reply(data);
    };
    this.worker.onerror = ({ message }) => {
      const latest = this.waiting ?? this.running;
      this.stop();
      latest?.reply({ fault: { field: null, message: message || "The engine did not load." } });
    };
  }
}
