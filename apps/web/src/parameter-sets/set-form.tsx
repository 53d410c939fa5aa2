"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { changedFields } from "#workspace/changed-fields.ts";
import { HeadingFields } from "#workspace/heading-fields.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import { useChange, useSave } from "#workspace/use-change.ts";
import { useDraft } from "#workspace/use-draft.ts";
import { draftOf, patchOf, type SetDraft } from "./draft.ts";
import { messages } from "./messages.ts";
import type { ParameterSet } from "./parameter-set.ts";
import { SetFields } from "./set-fields.tsx";

const CreateSet = graphql(`
  mutation CreateSet($teamId: ID!, $input: ParameterSetInput!) {
    createParameterSet(teamId: $teamId, input: $input) {
      id
      kind
    }
  }
`);

const UpdateSet = graphql(`
  mutation UpdateSet($id: ID!, $revision: Int!, $input: ParameterSetPatch!) {
    updateParameterSet(id: $id, revision: $revision, input: $input) {
      revision
    }
  }
`);

export function NewSetForm({ teamId, start }: { teamId: string; start: SetDraft }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(CreateSet);
  const { draft, isEdited, edit } = useDraft(start);
  const modelId = draft.model?.id;

  function chooseModel(model: Picked | null): void {
    // Two models may give one name to different things, so no value carries over.
    if (model && model.id !== modelId)
      edit({ model, modelVersion: null, parent: null, values: [] });
  }

  const submit = (): unknown =>
    modelId &&
    change.run({ teamId, input: { ...patchOf(draft), modelId } }, (data) =>
      hrefOf(data.createParameterSet),
    );

  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.create}
      cancelHref="/parameter-sets"
      onSubmit={submit}
    >
      <HeadingFields value={draft} onChange={edit} change={change} />
      <ItemPicker
        label={t.model}
        kind="MODEL"
        teamId={teamId}
        required
        value={draft.model}
        onChange={chooseModel}
        error={change.errorAt("modelId")}
      />
      {modelId && <SetFields key={modelId} {...{ teamId, modelId, draft, edit, change }} />}
    </ChangeForm>
  );
}

export function EditSetForm({ set }: { set: ParameterSet }): ReactNode {
  const t = useMessages(messages);
  const change = useSave(UpdateSet, set);
  const { initial, draft, isEdited, edit } = useDraft(draftOf(set));
  const submit = (): unknown =>
    change.run({ input: changedFields(patchOf(initial), patchOf(draft)) }, () => hrefOf(set));
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.save}
      cancelHref={hrefOf(set)}
      onSubmit={submit}
    >
      <HeadingFields value={draft} onChange={edit} change={change} />
      <SetFields
        teamId={set.team.id}
        modelId={set.model.id}
        setId={set.id}
        {...{ draft, edit, change }}
      />
    </ChangeForm>
  );
}
