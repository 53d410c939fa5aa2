"use client";

import { useState, type ReactNode } from "react";
import { useClient } from "urql";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { ProgressBar } from "#ui/progress.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { Problem } from "#workspace/problem.tsx";
import { useChange } from "#workspace/use-change.ts";
import { useHydrated } from "#workspace/use-hydrated.ts";
import styles from "../data.module.css";
import { Example } from "./example.tsx";
import { messages } from "./messages.ts";
import type { Upload } from "./preview.ts";
import { Review, type Setting } from "./review.tsx";
import { isBundle, MOST_BYTES, uploadFile } from "./upload-file.ts";

const ImportBundleFile = graphql(`
  mutation ImportBundleFile($teamId: ID!, $bundle: String!) {
    importBundle(teamId: $teamId, bundle: $bundle) {
      id
      kind
    }
  }
`);

const DeleteUpload = graphql(`
  mutation DeleteUpload($id: ID!) {
    deleteUpload(id: $id)
  }
`);

interface Stage {
  sending?: { name: string; share: number };
  upload?: Upload;
  failure?: string;
}

export function ImportFlow(setting: Setting): ReactNode {
  const t = useMessages(messages);
  const translate = useTranslate();
  const client = useClient();
  const isReady = useHydrated();
  const bundle = useChange(ImportBundleFile);
  const [{ sending, upload, failure }, setStage] = useState<Stage>({});
  const { teamId } = setting;

  async function take(file: File): Promise<void> {
    if (file.size > MOST_BYTES) return setStage({ failure: t.tooLarge });
    const show = (share: number): void => setStage({ sending: { name: file.name, share } });
    show(0);
    if (await isBundle(file)) {
      const stored = await bundle.run({ teamId, bundle: await file.text() }, (data) =>
        hrefOf(data.importBundle),
      );
      if (!stored) setStage({});
      return;
    }
    const outcome = await uploadFile(teamId, file, show);
    if ("upload" in outcome) setStage(outcome);
    else setStage({ failure: outcome.refusal ? translate(outcome.refusal) : t.uploadFailed });
  }

  function startOver({ id }: Upload): void {
    // An upload that this fails to delete is cleared within a day.
    void client.mutation(DeleteUpload, { id }).toPromise();
    setStage({});
  }

  if (upload) return <Review {...setting} upload={upload} onStartOver={() => startOver(upload)} />;
  if (sending) return <ProgressBar label={t.uploading(sending.name)} value={sending.share} />;
  return (
    <Stack gap={6}>
      <label className={styles.drop}>
        <strong>{t.choose}</strong>
        <span className="muted">{t.formats}</span>
        <input
          type="file"
          disabled={!isReady}
          onChange={({ target }) => target.files?.[0] && void take(target.files[0])}
        />
      </label>
      {failure ? <Notice tone="danger">{failure}</Notice> : <Problem change={bundle} />}
      {!setting.datasetId && <Example />}
    </Stack>
  );
}
