"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { TextArea, TextField } from "#ui/field.tsx";
import { messages } from "./messages.ts";
import type { ChangeState } from "./use-change.ts";

interface Heading {
  name: string;
  description: string;
}

interface Props {
  value: Heading;
  onChange: (edit: Partial<Heading>) => void;
  change: ChangeState;
  nameLabel?: string;
  nameHint?: string;
}

/** The name and the description that every item has. */
export function HeadingFields({ value, onChange, change, nameLabel, nameHint }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      <TextField
        label={nameLabel ?? t.name}
        hint={nameHint}
        required
        value={value.name}
        onChange={({ target }) => onChange({ name: target.value })}
        error={change.errorAt("name")}
      />
      <TextArea
        label={t.description}
        rows={2}
        value={value.description}
        onChange={({ target }) => onChange({ description: target.value })}
        error={change.errorAt("description")}
      />
    </>
  );
}
