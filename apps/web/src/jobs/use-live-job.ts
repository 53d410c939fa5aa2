import { useEffect, useEffectEvent, useState } from "react";
import { useClient, type TypedDocumentNode } from "urql";
import { errorMessage, hasErrorCode } from "#graphql/errors.ts";
import { hasEnded, type JobStatus } from "./job.ts";

const RETRY_MS = 2_000;

export interface LiveJob<Job> {
  /** Absent until the first word of it. */
  job?: Job;
  reconnecting?: boolean;
  /** Why it can be followed no longer, as when access was taken away. */
  refusal?: string;
}

/** Follows a `jobProgress` subscription to the job's end, through lost connections. */
export function useLiveJob<Job extends JobStatus>(
  subscription: TypedDocumentNode<{ jobProgress: Job }, { id: string }>,
  id: string,
  onUpdate: (job: Job) => void,
): LiveJob<Job> {
  const client = useClient();
  const [live, setLive] = useState<LiveJob<Job> & { id: string }>({ id });
  const [attempt, setAttempt] = useState(0);
  const notify = useEffectEvent(onUpdate);

  useEffect(() => {
    let isOver = false;
    let retry: ReturnType<typeof setTimeout> | undefined;
    const stream = client.subscription(subscription, { id }).subscribe((result) => {
      const { data, error, hasNext } = result;
      if (isOver) return;
      const job = data?.jobProgress;
      const isRefused = !!error?.graphQLErrors.length && !hasErrorCode(error, "UNAVAILABLE");
      isOver = isRefused || (!!job && hasEnded(job));
      if (isRefused) return setLive({ id, refusal: errorMessage(error) });
      if (job && !error && (hasNext || isOver)) {
        setLive({ id, job });
        return notify(job);
      }
      setLive((last) => ({ ...(last.id === id && last), id, reconnecting: true }));
      retry ??= setTimeout(() => setAttempt(attempt + 1), RETRY_MS);
    });
    return () => {
      clearTimeout(retry);
      stream.unsubscribe();
    };
  }, [client, subscription, id, attempt]);

  return live.id === id ? live : {};
}
