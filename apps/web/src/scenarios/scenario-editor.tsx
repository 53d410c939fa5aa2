"use client";

import { useRouter } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { SaveButton } from "#editing/save-button.tsx";
import { SaveProblem } from "#editing/save-problem.tsx";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import { useSaved } from "#editing/use-saved.ts";
import type { Case } from "#engine/cases.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { Problem } from "#workspace/problem.tsx";
import { useChange } from "#workspace/use-change.ts";
import { BranchButton } from "./branch-button.tsx";
import type { Draft, Setting } from "./draft/draft.ts";
import { fieldsOf, isSameDraft } from "./draft/to-api.ts";
import { caseOf, mistakeIn } from "./draft/to-engine.ts";
import { useDraft } from "./draft/use-draft.ts";
import { messages } from "./messages.ts";
import { NextStep } from "./next-step.tsx";
import { observedFor } from "./results/observed-for.ts";
import { UpdateScenario, useBranching } from "./use-branching.ts";
import { Workbench } from "./workbench.tsx";

const CompareScenarios = graphql(`
  mutation CompareScenarios($teamId: ID!, $input: ComparisonInput!) {
    createComparison(teamId: $teamId, input: $input) {
      id
      kind
    }
  }
`);

interface Props {
  scenario: { id: string; name: string; revision: number; canEdit: boolean; teamId: string };
  setting: Setting;
  stored: Draft;
  regionName: string;
  baseline?: { id: string; asCase: Case; comparisonId?: string };
  /** The scenarios that could be its baseline. */
  others: { id: string; name: string }[];
  isCompared: boolean;
  /** Where branches and comparisons go. Absent for a visitor who can make none. */
  teamId?: string;
}

/** The page opens on what the editor opens on, where readers see the curves against the data. */
function firstCharts({ model: { outputs }, datasets }: Setting): { output: string }[] {
  const observed = outputs.find((each) => observedFor(datasets, each));
  return observed ? [...new Set([observed, outputs[0]])].map(({ name }) => ({ output: name })) : [];
}

export function ScenarioEditor(props: Props): ReactNode {
  const { scenario, setting, stored, baseline, others, teamId } = props;
  const { id, name, canEdit } = scenario;
  const t = useMessages(messages);
  const router = useRouter();
  const editing = useDraft(setting, stored, name);
  const { draft } = editing;
  const { saved, setSaved, isEdited } = useSaved(
    { content: stored, revision: scenario.revision },
    draft,
    editing.edit,
    isSameDraft,
  );
  const update = useChange(UpdateScenario);
  const createComparison = useChange(CompareScenarios);
  const branching = useBranching(editing, teamId, teamId === scenario.teamId);
  useLeaveGuard(isEdited && teamId !== undefined);

  const references = useMemo(() => {
    if (baseline) return [baseline.asCase];
    const showsSaved = isEdited && !mistakeIn(setting, saved.content);
    return showsSaved ? [caseOf(setting, saved.content, t.asSaved)] : [];
  }, [baseline, isEdited, setting, saved, t]);

  function save(revision: number, { refresh = true } = {}): Promise<unknown> {
    return update.run({ id, revision, input: fieldsOf(draft) }, ({ updateScenario }) => {
      setSaved({ content: draft, revision: updateScenario.revision });
      return refresh ? undefined : false;
    });
  }

  async function compare(): Promise<void> {
    if (!baseline || (isEdited && !(await save(saved.revision, { refresh: false })))) return;
    if (baseline.comparisonId)
      return router.push(hrefOf({ kind: "COMPARISON", id: baseline.comparisonId }));
    const title = t.comparisonName(props.regionName, baseline.asCase.name, name);
    const input = { name: title, scenarioIds: [baseline.id, id], charts: firstCharts(setting) };
    await createComparison.run({ teamId: scenario.teamId, input }, (data) =>
      hrefOf(data.createComparison),
    );
  }

  const disabled =
    editing.mistake !== null || update.busy || branching.busy || createComparison.busy;
  const choices = others.length > 0 && (
    <Select
      label={t.baseline}
      value={baseline?.id ?? id}
      options={[
        { value: id, label: t.noBaseline },
        ...others.map((each) => ({ value: each.id, label: each.name })),
      ]}
      onChange={({ target }) =>
        router.replace(withParams(hrefOf({ kind: "SCENARIO", id }), { baseline: target.value }), {
          scroll: false,
        })
      }
    />
  );
  const actions = (
    <>
      {canEdit && (
        <SaveButton
          isUnsaved={isEdited}
          disabled={disabled}
          onSave={() => void save(saved.revision)}
        />
      )}
      {teamId && (
        <BranchButton {...{ scenario, branching, isEdited, disabled }} isNext={!baseline} />
      )}
      {canEdit && baseline && (
        <Button variant="primary" disabled={disabled} onClick={() => void compare()}>
          {isEdited ? t.saveAndCompare : t.compare}
        </Button>
      )}
    </>
  );
  return (
    <Workbench {...{ editing, references, teamId, choices, actions }}>
      <SaveProblem change={update} itemId={id} onOverwrite={(revision) => void save(revision)} />
      <Problem change={branching} />
      <Problem change={createComparison} />
      {!canEdit && <Notice>{teamId ? t.branchToKeep : t.cannotKeep}</Notice>}
      {canEdit && !props.isCompared && <NextStep current={baseline ? 1 : 0} />}
    </Workbench>
  );
}
