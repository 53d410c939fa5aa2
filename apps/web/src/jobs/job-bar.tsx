"use client";

import type { ReactNode } from "react";
import { useMutation } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Button } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { ProgressBar } from "#ui/progress.tsx";
import type { JobStatus } from "./job.ts";
import { messages } from "./messages.ts";
import type { LiveJob } from "./use-live-job.ts";

const CancelJob = graphql(`
  mutation CancelJob($id: ID!) {
    cancelJob(id: $id) {
      id
    }
  }
`);

export interface JobBarProps {
  id: string;
  /** What is being done, such as "Reading the file…". */
  label?: string;
  /** False for a viewer, who would be refused. */
  canCancel?: boolean;
}

/** A job as `useLiveJob` reports it: a bar while it runs, and why it stopped if it did. */
export function JobBar(props: JobBarProps & { live: LiveJob<JobStatus> }): ReactNode {
  const { id, label, canCancel = true, live } = props;
  const { job, refusal, reconnecting } = live;
  const t = useMessages(messages);
  const translate = useTranslate();
  const [cancelling, cancel] = useMutation(CancelJob);

  if (refusal || job?.state === "FAILED") {
    return (
      <Notice tone="danger" title={refusal ? t.lost : t.failed}>
        {refusal ?? translate(job?.failure ?? "")}
      </Notice>
    );
  }
  if (job?.state === "CANCELLED") return <Notice>{t.cancelled}</Notice>;
  if (job?.state === "SUCCEEDED") return <ProgressBar label={t.states.SUCCEEDED} value={1} />;
  return (
    <Stack gap={3}>
      <ProgressBar
        label={job?.state === "QUEUED" ? t.waiting : (label ?? t.working)}
        value={job?.progress || null}
      />
      <Row gap={3}>
        {canCancel && (
          <Button size="small" busy={cancelling.fetching} onClick={() => void cancel({ id })}>
            {t.cancel}
          </Button>
        )}
        <small role="status" className="muted">
          {reconnecting ? t.reconnecting : t.goesOn}
        </small>
      </Row>
      {cancelling.error && <Notice tone="danger">{errorMessage(cancelling.error)}</Notice>}
    </Stack>
  );
}
