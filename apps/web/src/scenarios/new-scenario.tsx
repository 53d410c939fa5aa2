"use client";

import { useState, type ReactNode } from "react";
import { SaveButton } from "#editing/save-button.tsx";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import type { Case } from "#engine/cases.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { TextField } from "#ui/field.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { Problem } from "#workspace/problem.tsx";
import { useChange } from "#workspace/use-change.ts";
import type { Draft, Setting } from "./draft/draft.ts";
import { fieldsOf, isSameDraft } from "./draft/to-api.ts";
import { useDraft } from "./draft/use-draft.ts";
import { messages } from "./messages.ts";
import { NextStep } from "./next-step.tsx";
import { useBranching } from "./use-branching.ts";
import { Workbench } from "./workbench.tsx";

const CreateScenario = graphql(`
  mutation CreateScenario($teamId: ID!, $input: ScenarioInput!) {
    createScenario(teamId: $teamId, input: $input) {
      id
      kind
      name
    }
  }
`);

interface Props {
  setting: Setting;
  initial: Draft;
  teamId: string;
  regionId: string;
  parameterSetId: string;
}

const NO_REFERENCES: Case[] = [];

export function NewScenario({ setting, initial, teamId, ...ids }: Props): ReactNode {
  const t = useMessages(messages);
  const [name, setName] = useState(t.base);
  const editing = useDraft(setting, initial, name);
  const create = useChange(CreateScenario);
  const branching = useBranching(editing, teamId, true);
  const [base, setBase] = useState<Parameters<typeof hrefOf>[0] & { name: string }>();
  useLeaveGuard(!base && !isSameDraft(editing.draft, initial));

  const variables = (): Parameters<typeof create.run>[0] => ({
    teamId,
    input: { name, ...ids, ...fieldsOf(editing.draft) },
  });
  const disabled = editing.mistake !== null || create.busy || branching.busy;

  async function saveAndBranch(): Promise<void> {
    const created = (await create.run(variables(), () => false))?.createScenario;
    if (!created) return;
    setBase(created);
    await branching.withProposal(created.id);
  }

  return (
    <Workbench
      editing={editing}
      references={NO_REFERENCES}
      teamId={teamId}
      choices={
        <TextField
          name="name"
          label={t.name}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      }
      actions={
        <>
          <SaveButton
            isUnsaved
            disabled={disabled}
            onSave={() => void create.run(variables(), (data) => hrefOf(data.createScenario))}
          />
          <Button variant="primary" disabled={disabled} onClick={() => void saveAndBranch()}>
            {t.branch}
          </Button>
        </>
      }
    >
      <Problem change={create} />
      <Problem change={branching} />
      {base && branching.failure && (
        <Notice>
          {t.baseSaved} <Link href={hrefOf(base)}>{base.name}</Link>
        </Notice>
      )}
      <NextStep current={0} />
    </Workbench>
  );
}
