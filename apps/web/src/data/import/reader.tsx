"use client";

import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { useClient } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { JobBar } from "#jobs/job-bar.tsx";
import { JobStatusFields } from "#jobs/job.ts";
import { useLiveJob } from "#jobs/use-live-job.ts";
import { Button } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { ProgressBar } from "#ui/progress.tsx";
import { messages } from "./messages.ts";
import { PreviewFields, type Asked, type Preview, type Upload } from "./preview.ts";

const ReadNow = graphql(
  `
    query ReadNow($uploadId: ID!, $input: ImportInput) {
      importPreview(uploadId: $uploadId, input: $input) {
        ...PreviewFields
      }
    }
  `,
  [PreviewFields],
);

const StartReading = graphql(`
  mutation StartReading($uploadId: ID!, $input: ImportInput) {
    startImportPreview(uploadId: $uploadId, input: $input) {
      id
    }
  }
`);

const FollowReading = graphql(
  `
    subscription FollowReading($id: ID!) {
      jobProgress(id: $id) {
        ...JobStatus
        importPreview {
          ...PreviewFields
        }
      }
    }
  `,
  [JobStatusFields, PreviewFields],
);

const ForgetReading = graphql(`
  mutation ForgetReading($id: ID!) {
    deleteJob(id: $id)
  }
`);

/** Whether it is read by a job, and so only when asked. A packed file holds about ten times its size. */
export function isLarge({ name, size }: Upload): boolean {
  return size > (/\.(gz|xlsx)$/i.test(name) ? 500_000 : 5_000_000);
}

interface Props {
  upload: Upload;
  asked: Asked;
  onRead: (preview: Preview) => void;
  onRetry: () => void;
}

/** Reads the upload while it is shown. Taking it away stops the work. */
export function Reader({ upload, asked, onRead, onRetry }: Props): ReactNode {
  const t = useMessages(messages);
  const client = useClient();
  const [state, setState] = useState<{ asked: Asked; jobId?: string; failure?: string }>();
  const deliver = useEffectEvent(onRead);

  useEffect(() => {
    const variables = { uploadId: upload.id, input: asked };
    if (!isLarge(upload)) {
      const reading = client.query(ReadNow, variables).subscribe(({ data, error }) => {
        if (error) setState({ asked, failure: errorMessage(error) });
        else if (data) deliver(data.importPreview);
      });
      return () => reading.unsubscribe();
    }
    const started = client.mutation(StartReading, variables).then(({ data, error }) => {
      const jobId = data?.startImportPreview.id;
      setState({ asked, jobId, failure: error && errorMessage(error) });
      return jobId;
    });
    return () =>
      void started.then((id) => id && void client.mutation(ForgetReading, { id }).toPromise());
  }, [client, upload, asked]);

  const { jobId, failure } = state?.asked === asked ? state : {};
  const retry = (
    <Row>
      <Button onClick={onRetry}>{t.tryAgain}</Button>
    </Row>
  );
  if (jobId) return <ReadingJob id={jobId} onRead={onRead} retry={retry} />;
  if (!failure) return <ProgressBar label={t.reading} />;
  return (
    <Stack>
      <Notice tone="danger">{failure}</Notice>
      {retry}
    </Stack>
  );
}

function ReadingJob({
  id,
  onRead,
  retry,
}: Pick<Props, "onRead"> & { id: string; retry: ReactNode }): ReactNode {
  const t = useMessages(messages);
  const live = useLiveJob(
    FollowReading,
    id,
    (job) => job.importPreview && onRead(job.importPreview),
  );
  const hasStopped = live.job?.state === "FAILED" || live.job?.state === "CANCELLED";
  return (
    <Stack>
      <JobBar id={id} label={t.reading} live={live} />
      {hasStopped && retry}
    </Stack>
  );
}
