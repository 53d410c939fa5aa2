import { useEffect, useState } from "react";
import { useTranslate } from "#translation/client.ts";
import { Lane } from "./lane.ts";
import { startWorker } from "./start-worker.ts";
import type { Fault, InputOf, OutputOf, Task } from "./tasks.ts";

export interface Computation<Name extends Task> {
  /** Of the input as it is now. */
  status: "idle" | "working" | "done" | "failed" | "stopped";
  /** The last result, with the input that it is of. Unless `done`, that is an earlier one. */
  latest: { input: InputOf<Name>; output: OutputOf<Name> } | null;
  fault: Fault | null;
  stop: () => void;
  retry: () => void;
}

type Ending<Name extends Task> = { input: InputOf<Name>; fault: Fault | null };

/** Keeps a worker computing on the latest input, which must keep its identity between renders. */
export function useEngine<Name extends Task>(
  task: Name,
  input: InputOf<Name> | null,
  { delayMs = 0 } = {},
): Computation<Name> {
  const translate = useTranslate();
  const [lane] = useState(() => new Lane(task, startWorker));
  const [latest, setLatest] = useState<Computation<Name>["latest"]>(null);
  const [ending, setEnding] = useState<Ending<Name> | null>(null);
  const ended = ending?.input === input ? ending : null;
  const isWanted = input !== null && !ended;

  useEffect(() => () => lane.stop(), [lane]);
  useEffect(() => {
    if (!isWanted) return;
    const ask = (): void =>
      lane.ask(input, (outcome) => {
        if ("output" in outcome) setLatest({ input, output: outcome.output });
        else setEnding({ input, fault: outcome.fault });
      });
    if (delayMs === 0) return ask();
    const timer = setTimeout(ask, delayMs);
    return () => clearTimeout(timer);
  }, [lane, input, isWanted, delayMs]);

  function statusOf(): Computation<Name>["status"] {
    if (input === null) return "idle";
    if (latest?.input === input) return "done";
    if (ended) return ended.fault ? "failed" : "stopped";
    return "working";
  }

  return {
    status: statusOf(),
    latest,
    fault: ended?.fault ? { ...ended.fault, message: translate(ended.fault.message) } : null,
    stop() {
      lane.stop();
      if (input !== null) setEnding({ input, fault: null });
    },
    retry: () => setEnding(null),
  };
}
