"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Select, TextArea, TextField } from "#ui/field.tsx";
import { messages } from "./messages.ts";
import { LISTS, optionOf, textOf, type OptionName } from "./option-text.ts";
import type { Options, Preview } from "./preview.ts";

const CHOICES = {
  dateOrder: ["day-first", "month-first", "year-first"],
  weeks: ["epidemiological", "iso"],
  decimalMark: [".", ","],
  duplicates: ["report", "sum"],
  regionsAcross: ["true", "false"],
} as const;

interface Props {
  name: OptionName;
  options: Options;
  mapping: Preview["mapping"];
  /** Without it, the form around the field reads it by its name. */
  onChange?: (value: unknown) => void;
}

/** One of the reader's options. Left empty, the reader settles it. */
export function OptionField({ name, options, mapping, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  const given = textOf(name, options[name]);
  const settled =
    options[name] === undefined
      ? textOf(name, (mapping?.options as Options | undefined)?.[name])
      : "";
  const common = { name, label: t.options[name], defaultValue: given, required: !onChange };
  function report({ target }: { target: { value: string } }): void {
    if (target.value !== given) onChange?.(optionOf(name, target.value));
  }

  const listed =
    name === "sheet" ? mapping?.sheets : name === "dateColumn" ? mapping?.headings : undefined;
  const choices =
    name in CHOICES
      ? CHOICES[name as keyof typeof CHOICES].map((value) => ({ value, label: t.choices[value] }))
      : listed?.map((value) => ({ value, label: value }));
  if (choices?.length === 0) return null;
  if (choices) {
    const label = onChange
      ? t.automatic(choices.find(({ value }) => value === settled)?.label)
      : "";
    return <Select {...common} onChange={report} options={[{ value: "", label }, ...choices]} />;
  }
  if (LISTS.includes(name))
    return (
      <TextArea
        {...common}
        rows={3}
        placeholder={settled}
        hint={name === "where" ? t.hints.where : t.hints.list}
        onBlur={report}
      />
    );
  const kind = name === "year" ? { inputMode: "numeric" as const, pattern: "\\d{4}" } : {};
  return (
    <TextField
      {...common}
      {...kind}
      placeholder={settled}
      hint={name === "region" && t.hints.region}
      onBlur={report}
    />
  );
}
