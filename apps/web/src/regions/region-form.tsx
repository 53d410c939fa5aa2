"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Columns } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { changedFields } from "#workspace/changed-fields.ts";
import { HeadingFields } from "#workspace/heading-fields.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import { CreateRegion } from "#workspace/new-region-dialog.tsx";
import { useChange, useSave, type ChangeState } from "#workspace/use-change.ts";
import { useDraft } from "#workspace/use-draft.ts";
import { BedsFields } from "./beds-fields.tsx";
import { BLANK, draftOf, inputOf, type RegionDraft } from "./draft.ts";
import { messages } from "./messages.ts";
import { BED_KINDS, type Region } from "./region.ts";

const UpdateRegion = graphql(`
  mutation UpdateRegion($id: ID!, $revision: Int!, $input: RegionPatch!) {
    updateRegion(id: $id, revision: $revision, input: $input) {
      revision
    }
  }
`);

interface FieldsProps {
  teamId: string;
  regionId?: string;
  draft: RegionDraft;
  edit: (change: Partial<RegionDraft>) => void;
  change: ChangeState;
}

function RegionFields({ teamId, regionId, draft, edit, change }: FieldsProps): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <HeadingFields value={draft} onChange={edit} change={change} />
      <ItemPicker
        label={t.partOf}
        hint={t.partOfHint}
        kind="REGION"
        teamId={teamId}
        except={regionId ? [regionId] : []}
        value={draft.parent}
        onChange={(parent) => edit({ parent })}
        error={change.errorAt("parentId")}
      />
      <Columns gap={4}>
        <NumberField
          label={t.population}
          hint={t.populationHint}
          min={1}
          value={draft.population}
          onChange={(population) => edit({ population })}
          error={change.errorAt("population")}
        />
        <TextField
          label={t.code}
          hint={t.codeHint}
          value={draft.code}
          onChange={({ target }) => edit({ code: target.value })}
          error={change.errorAt("code")}
        />
      </Columns>
      {BED_KINDS.map((kind) => (
        <BedsFields
          key={kind}
          legend={t[kind]}
          steps={draft[kind]}
          onChange={(steps) => edit({ [kind]: steps })}
          error={change.errorAt(kind)}
        />
      ))}
    </>
  );
}

export function NewRegionForm(props: { teamId: string; parent: Picked | null }): ReactNode {
  const { teamId, parent } = props;
  const t = useMessages(messages);
  const change = useChange(CreateRegion);
  const { draft, isEdited, edit } = useDraft({ ...BLANK, parent });
  const submit = (): unknown =>
    change.run({ teamId, input: inputOf(draft) }, (data) => hrefOf(data.createRegion));
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.create}
      cancelHref="/regions"
      onSubmit={submit}
    >
      <RegionFields {...{ teamId, draft, edit, change }} />
    </ChangeForm>
  );
}

export function EditRegionForm({ teamId, region }: { teamId: string; region: Region }): ReactNode {
  const t = useMessages(messages);
  const change = useSave(UpdateRegion, region);
  const { initial, draft, isEdited, edit } = useDraft(draftOf(region));
  const submit = (): unknown =>
    change.run({ input: changedFields(inputOf(initial), inputOf(draft)) }, () => hrefOf(region));
  return (
    <ChangeForm
      change={change}
      isEdited={isEdited}
      label={t.save}
      cancelHref={hrefOf(region)}
      onSubmit={submit}
    >
      <RegionFields regionId={region.id} {...{ teamId, draft, edit, change }} />
    </ChangeForm>
  );
}
