"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { changedFields } from "#workspace/changed-fields.ts";
import { HeadingFields } from "#workspace/heading-fields.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange, useSave, type ChangeState } from "#workspace/use-change.ts";
import { useDraft } from "#workspace/use-draft.ts";
import { ChartFields } from "./chart-fields.tsx";
import { ClaimFields } from "./claim-fields.tsx";
import {
  inputOf,
  outputsOf,
  withoutOrphans,
  type Comparison,
  type ComparisonDraft,
} from "./draft.ts";
import { FitFields } from "./fit-fields.tsx";
import { messages } from "./messages.ts";
import { ProjectionFields } from "./projection-fields.tsx";
import { ScenarioFields } from "./scenario-fields.tsx";
import { TextFields } from "./text-fields.tsx";

const CreateComparison = graphql(`
  mutation CreateComparison($teamId: ID!, $input: ComparisonInput!) {
    createComparison(teamId: $teamId, input: $input) {
      id
      kind
    }
  }
`);

const UpdateComparison = graphql(`
  mutation UpdateComparison($id: ID!, $revision: Int!, $input: ComparisonPatch!) {
    updateComparison(id: $id, revision: $revision, input: $input) {
      revision
    }
  }
`);

interface FieldsProps {
  teamId: string;
  draft: ComparisonDraft;
  edit: (change: Partial<ComparisonDraft>) => void;
  change: ChangeState;
}

function ComparisonFields({ teamId, draft, edit, change }: FieldsProps): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <HeadingFields
        value={draft}
        onChange={edit}
        change={change}
        nameLabel={t.title}
        nameHint={t.titleHint}
      />
      <ScenarioFields
        teamId={teamId}
        scenarios={draft.scenarios}
        onChange={(scenarios) => edit(withoutOrphans(draft, { scenarios }))}
        error={change.errorAt("scenarioIds")}
      />
      <ChartFields
        charts={draft.charts}
        outputs={outputsOf(draft.scenarios)}
        onChange={(charts) => edit({ charts })}
        change={change}
      />
      <ProjectionFields
        teamId={teamId}
        projections={draft.projections}
        firstPen={draft.scenarios.length}
        onChange={(projections) => edit({ projections })}
        error={change.errorAt("projectionIds")}
      />
      <TextFields
        text={draft.text}
        onChange={(text) => edit({ text })}
        error={change.errorAt("text")}
      />
      <FitFields
        teamId={teamId}
        fits={draft.fits}
        onChange={(fits) => edit(withoutOrphans(draft, { fits }))}
        error={change.errorAt("fitIds")}
      />
      <ClaimFields draft={draft} onChange={(claims) => edit({ claims })} change={change} />
    </>
  );
}

export function NewComparisonForm(props: { teamId: string; start: ComparisonDraft }): ReactNode {
  const { teamId, start } = props;
  const t = useMessages(messages);
  const change = useChange(CreateComparison);
  const { draft, isEdited, edit } = useDraft(start);
  const submit = (): unknown =>
    change.run({ teamId, input: inputOf(draft) }, (data) => hrefOf(data.createComparison));
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.create}
      cancelHref="/comparisons"
      onSubmit={submit}
    >
      <ComparisonFields {...{ teamId, draft, edit, change }} />
    </ChangeForm>
  );
}

interface EditProps {
  teamId: string;
  comparison: Pick<Comparison, "id" | "kind" | "revision">;
  start: ComparisonDraft;
}

/** It sends only the fields that were edited, so those that it doesn't show stay as they are. */
export function EditComparisonForm({ teamId, comparison, start }: EditProps): ReactNode {
  const t = useMessages(messages);
  const change = useSave(UpdateComparison, comparison);
  const { initial, draft, isEdited, edit } = useDraft(start);
  const path = hrefOf(comparison);
  const submit = (): unknown =>
    change.run({ input: changedFields(inputOf(initial), inputOf(draft)) }, () => path);
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.save}
      cancelHref={path}
      onSubmit={submit}
    >
      <ComparisonFields {...{ teamId, draft, edit, change }} />
    </ChangeForm>
  );
}
