"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { JobBar, type JobBarProps } from "./job-bar.tsx";
import { hasEnded, JobStatusFields, type JobStatus } from "./job.ts";
import { useLiveJob } from "./use-live-job.ts";

const FollowJob = graphql(
  `
    subscription FollowJob($id: ID!) {
      jobProgress(id: $id) {
        ...JobStatus
      }
    }
  `,
  [JobStatusFields],
);

interface Props extends JobBarProps {
  /** Called once, however it ends. Without it the page is refreshed. */
  onEnd?: (job: JobStatus) => void;
}

/** A live progress bar for any job, with a button to cancel it and the reason if it fails. */
export function JobProgress({ onEnd, ...bar }: Props): ReactNode {
  const router = useRouter();
  const live = useLiveJob(FollowJob, bar.id, (job) => {
    if (!hasEnded(job)) return;
    if (onEnd) onEnd(job);
    else router.refresh();
  });
  return <JobBar {...bar} live={live} />;
}
