"use client";

import { useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { TextField } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { ChangeForm } from "./change-form.tsx";
import { messages } from "./messages.ts";
import { useChange } from "./use-change.ts";

export const CreateRegion = graphql(`
  mutation CreateRegion($teamId: ID!, $input: RegionInput!) {
    createRegion(teamId: $teamId, input: $input) {
      id
      kind
      name
    }
  }
`);

interface Props {
  teamId: string;
  name: string;
  onCreated: (region: { id: string; name: string }) => void;
  onClose: () => void;
}

/** The least that a region needs, so that whoever is picking one need not leave their form. */
export function NewRegionDialog({ teamId, name, onCreated, onClose }: Props): ReactNode {
  const t = useMessages(messages);
  const create = useChange(CreateRegion);
  const [population, setPopulation] = useState<number | null>(null);

  const submit = (name: string): unknown =>
    create.run({ teamId, input: { name, population } }, ({ createRegion }) => {
      onCreated({ id: createRegion.id, name: createRegion.name });
      onClose();
      return false;
    });

  // A form cannot sit inside the picker's own.
  return createPortal(
    <Dialog open onClose={onClose} title={t.newRegion("")}>
      <ChangeForm
        change={create}
        label={t.createRegion}
        onSubmit={(typed) => submit(typed("name"))}
      >
        <TextField
          label={t.name}
          name="name"
          defaultValue={name}
          required
          error={create.errorAt("name")}
        />
        <NumberField
          label={t.population}
          hint={t.populationHint}
          min={1}
          value={population}
          onChange={setPopulation}
          error={create.errorAt("population")}
        />
      </ChangeForm>
    </Dialog>,
    document.body,
  );
}
