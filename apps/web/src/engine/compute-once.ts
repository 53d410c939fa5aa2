import { Lane } from "./lane.ts";
import { startWorker } from "./start-worker.ts";
import type { InputOf, Outcome, Task } from "./tasks.ts";

/** For a single answer, as to a click. */
export function computeOnce<Name extends Task>(
  task: Name,
  input: InputOf<Name>,
): Promise<Outcome<Name>> {
  const lane = new Lane(task, startWorker);
  return new Promise<Outcome<Name>>((resolve) => lane.ask(input, resolve)).finally(() =>
    lane.stop(),
  );
}
