"use client";

import type { ReactNode } from "react";
import { SaveButton } from "#editing/save-button.tsx";
import { SaveProblem } from "#editing/save-problem.tsx";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import { useSaved } from "#editing/use-saved.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button, ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { Problem } from "#workspace/problem.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { ModelBench, useWriting } from "./model-bench.tsx";
import styles from "./models.module.css";
import { useCreateModel } from "./use-create-model.ts";

const UpdateModel = graphql(`
  mutation UpdateModel($id: ID!, $revision: Int!, $document: String!) {
    updateModel(id: $id, revision: $revision, input: { document: $document }) {
      revision
    }
  }
`);

interface Props {
  model: { id: string; revision: number; canEdit: boolean };
  /** The version that is open. */
  version: { number: number; document: string; isCurrent: boolean };
  today: string;
  /** Where a copy would go. Absent for a visitor who can make none. */
  teamId?: string;
  /** The team can use it as it is, without a copy. */
  isUsable: boolean;
}

export function ModelEditor({ model, version, today, teamId, isUsable }: Props): ReactNode {
  const t = useMessages(messages);
  const { id, revision, canEdit } = model;
  // The editor writes every line's end in one way, which must not count as an edit.
  const stored = version.document.replace(/\r\n?/g, "\n");
  const writing = useWriting(stored);
  const { text, setText, isWrong } = writing;
  const { saved, setSaved, isEdited } = useSaved({ content: stored, revision }, text, setText);
  const update = useChange(UpdateModel);
  const create = useCreateModel();
  useLeaveGuard(isEdited && teamId !== undefined);

  const href = hrefOf({ kind: "MODEL", id });
  const disabled = isWrong || update.busy || create.busy;
  const isUnsaved = isEdited || !version.isCurrent;

  function save(revision: number): void {
    void update.run({ id, revision, document: text }, ({ updateModel }) => {
      setSaved({ content: text, revision: updateModel.revision });
      return version.isCurrent ? undefined : href;
    });
  }

  return (
    <Stack>
      <div className={styles.bar}>
        <Row>
          <strong>{t.version(version.number)}</strong>
          {canEdit && (
            <SaveButton
              label={t.saveVersion}
              variant="primary"
              {...{ isUnsaved, disabled }}
              onSave={() => save(saved.revision)}
            />
          )}
          {teamId && isUnsaved && (
            <Button disabled={disabled} onClick={() => create.save(teamId, text)}>
              {t.saveAsNew}
            </Button>
          )}
        </Row>
        {teamId && isUsable && !isUnsaved && (
          <Row>
            <ButtonLink href={withParams("/parameter-sets/new", { modelId: id })}>
              {t.makeSet}
            </ButtonLink>
            <ButtonLink variant="primary" href={withParams("/fits/new", { modelId: id })}>
              {t.fitIt}
            </ButtonLink>
          </Row>
        )}
      </div>
      <SaveProblem change={update} itemId={id} onOverwrite={save} />
      <Problem change={create} />
      {!version.isCurrent && (
        <Notice tone="warning">
          {t.notCurrent} <Link href={href}>{t.openCurrent}</Link>
        </Notice>
      )}
      {!canEdit && <Notice>{teamId ? t.copyToKeep : t.cannotKeep}</Notice>}
      <ModelBench writing={writing} today={today} />
    </Stack>
  );
}
