"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { JobBar } from "#jobs/job-bar.tsx";
import { hasEnded, JobStatusFields, type JobStatus } from "#jobs/job.ts";
import { useLiveJob } from "#jobs/use-live-job.ts";
import type { View } from "#report/view.ts";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const StartDraws = graphql(`
  mutation StartDraws($id: ID!, $views: [DrawsViewInput!]) {
    startDraws(id: $id, views: $views) {
      id
    }
  }
`);

const FollowDraws = graphql(
  `
    subscription FollowDraws($id: ID!) {
      jobProgress(id: $id) {
        ...JobStatus
      }
    }
  `,
  [JobStatusFields],
);

/** Starts a job for a comparison's draws, and shows the page anew when they are ready. */
export function DrawsOffer(props: { comparisonId: string; views?: View[] }): ReactNode {
  const t = useMessages(messages);
  const router = useRouter();
  const start = useChange(StartDraws);
  const [job, setJob] = useState<{ id: string; hasEnded?: boolean }>();

  async function submit(): Promise<void> {
    const views = props.views?.map(({ output, from, to, period, quantity, indices }, index) => ({
      ...{ from, to, period, quantity },
      outputs: [output],
      sensitivity: index === 0 && indices,
    }));
    setJob((await start.run({ id: props.comparisonId, views }, () => false))?.startDraws);
  }

  function end({ id, state }: JobStatus): void {
    setJob({ id, hasEnded: true });
    if (state === "SUCCEEDED") router.refresh();
  }

  return (
    <Notice title={t.title}>
      <Stack gap={3}>
        <p>{t.lead}</p>
        {job && <Drawing id={job.id} onEnd={end} />}
        {(!job || job.hasEnded) && <ChangeForm change={start} label={t.start} onSubmit={submit} />}
      </Stack>
    </Notice>
  );
}

function Drawing({ id, onEnd }: { id: string; onEnd: (job: JobStatus) => void }): ReactNode {
  const t = useMessages(messages);
  const live = useLiveJob(FollowDraws, id, (job) => hasEnded(job) && onEnd(job));
  return <JobBar id={id} label={t.drawing} live={live} />;
}
