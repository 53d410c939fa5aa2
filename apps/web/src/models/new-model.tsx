"use client";

import type { ReactNode } from "react";
import { SaveButton } from "#editing/save-button.tsx";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import { Row, Stack } from "#ui/page.tsx";
import { Problem } from "#workspace/problem.tsx";
import { ModelBench, useWriting } from "./model-bench.tsx";
import styles from "./models.module.css";
import { useCreateModel } from "./use-create-model.ts";

interface Props {
  teamId: string;
  initial: string;
  today: string;
  /** The documents to start from. */
  choices: ReactNode;
}

export function NewModel({ teamId, initial, today, choices }: Props): ReactNode {
  const writing = useWriting(initial);
  const create = useCreateModel();
  useLeaveGuard(writing.text !== initial);
  return (
    <Stack>
      <div className={styles.bar}>
        {choices}
        <Row>
          <SaveButton
            isUnsaved
            variant="primary"
            disabled={writing.isWrong || create.busy}
            onSave={() => create.save(teamId, writing.text)}
          />
        </Row>
      </div>
      <Problem change={create} />
      <ModelBench writing={writing} today={today} />
    </Stack>
  );
}
