import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { TextArea, TextField } from "#ui/field.tsx";
import { ChangeForm } from "../change-form.tsx";
import { changedFields } from "../changed-fields.ts";
import type { ItemKind } from "../href-of.ts";
import { useSave } from "../use-change.ts";
import type { ActionProps } from "./action-props.ts";
import { messages } from "./messages.ts";

const TYPES: Record<ItemKind, string> = {
  REGION: "Region",
  DATASET: "Dataset",
  MODEL: "Model",
  PARAMETER_SET: "ParameterSet",
  SCENARIO: "Scenario",
  COMPARISON: "Comparison",
  PROJECTION: "Projection",
};

/** Each kind has its own mutation, and all of them take a name and a description. */
function renaming(type: string): string {
  return `mutation Rename($id: ID!, $revision: Int!, $input: ${type}Patch!) {
    update${type}(id: $id, revision: $revision, input: $input) { revision }
  }`;
}

export function RenameForm({ item, onDone }: ActionProps): ReactNode {
  const t = useMessages(messages);
  const save = useSave(renaming(TYPES[item.kind]), item);
  const { name, description } = item;

  function submit(typed: (name: string) => string): unknown {
    const edited = { name: typed("name"), description: typed("description") };
    return save.run({ input: changedFields({ name, description }, edited) }, onDone);
  }

  return (
    <ChangeForm change={save} label={t.save} onSubmit={submit}>
      <TextField
        label={t.name}
        name="name"
        defaultValue={name}
        required
        error={save.errorAt("name")}
      />
      <TextArea
        label={t.description}
        name="description"
        rows={3}
        defaultValue={description}
        error={save.errorAt("description")}
      />
    </ChangeForm>
  );
}
