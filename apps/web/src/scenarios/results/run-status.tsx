import type { ReactNode } from "react";
import type { Fault } from "#engine/tasks.ts";
import type { Computation } from "#engine/use-engine.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { messages } from "./messages.ts";
import styles from "./results.module.css";
import type { Results } from "./use-results.ts";

/** The engine names a scenario by its position, as in `scenarios[1].scenario`. */
function describe({ field, message }: Fault, names: string[]): string {
  const position = /^scenarios\[(\d+)]/.exec(field ?? "")?.[1];
  return position && names.length > 1 ? `${names[Number(position)]}: ${message}` : message;
}

function Action({ run }: { run: Computation<"compare"> }): ReactNode {
  const t = useMessages(messages);
  const isWorking = run.status === "working";
  // Running again cannot mend a mistake in the input.
  if (run.status === "idle" || run.fault?.field) return null;
  return (
    <Button size="small" onClick={isWorking ? run.stop : run.retry}>
      {isWorking ? t.stop : t.runAgain}
    </Button>
  );
}

interface Props {
  results: Results;
  names: string[];
}

/** Lies over the chart whenever that is not of the input as it stands. */
export function CentralStatus({
  results,
  names,
  obstacle,
}: Props & { obstacle?: string }): ReactNode {
  const t = useMessages(messages);
  const { central, shown } = results;
  if (central.status === "done") return null;
  const isWorking = central.status === "working";
  const cause = obstacle ?? (central.fault ? describe(central.fault, names) : t.stopped);
  return (
    <div className={styles.veil} data-working={isWorking}>
      <div role={isWorking ? undefined : "status"}>
        <strong>{isWorking ? t.working : shown ? t.outOfDate : t.cannotRun}</strong>
        {!isWorking && <p>{cause}</p>}
        <Action run={central} />
      </div>
    </div>
  );
}

export function BandsStatus({ results: { central, bands }, names }: Props): ReactNode {
  const t = useMessages(messages);
  if (bands.status === "idle") return null;
  const cause = bands.fault ? describe(bands.fault, names) : t.stopped;
  const hasRun = central.status === "done" || central.status === "working";
  const text = {
    done: t.bandsShown,
    working: t.bandsWorking,
    failed: t.noBands(cause),
    stopped: t.noBands(cause),
  };
  return (
    <p className={styles.bands}>
      {hasRun && text[bands.status]}
      {hasRun && bands.status !== "done" && <Action run={bands} />}
    </p>
  );
}
