"use client";

import { useId, useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Columns, Section } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages as dataMessages } from "../messages.ts";
import { messages } from "./messages.ts";
import type { Asked, Preview, Upload } from "./preview.ts";
import type { RegionChoices } from "./region-table.tsx";

const StartImport = graphql(`
  mutation StartImport($uploadId: ID!, $input: ImportInput) {
    startImport(uploadId: $uploadId, input: $input) {
      id
    }
  }
`);

interface Props {
  upload: Upload;
  preview: Preview;
  /** Absent while the form has options that `preview` does not show yet. */
  asked?: Asked;
  choices: RegionChoices;
  importNames: string[];
  onRename: (name: string | undefined) => void;
  onStarted: (jobId: string) => void;
}

export function StoreForm({
  upload,
  preview,
  asked,
  choices,
  importNames,
  onRename,
  onStarted,
}: Props): ReactNode {
  const [t, words] = [useMessages(messages), useMessages(dataMessages)];
  const start = useChange(StartImport);
  const [wasTried, setTried] = useState(false);
  const namesId = useId();
  const codes = preview.regions.map(({ code }) => code);
  const regions = codes.filter((code) => !choices.leftOut.has(code));
  const obstacle = regions.length === 0 ? t.noneSelected : asked ? null : t.notRead;

  async function submit(typed: (name: string) => string): Promise<void> {
    const given = (name: string): string | undefined => typed(name).trim() || undefined;
    setTried(!!obstacle);
    if (obstacle) return;
    const matches = regions
      .filter((code) => choices.matches.has(code))
      .map((code) => ({ code, regionId: choices.matches.get(code)?.id }));
    const terms = {
      name: given("name"),
      source: given("source"),
      credit: given("credit"),
      licence: given("licence"),
    };
    const data = await start.run(
      { uploadId: upload.id, input: { ...asked, ...terms, regions, matches } },
      () => false,
    );
    if (data) onStarted(data.startImport.id);
  }

  const kept = preview.regions.some(({ outcome }) => outcome !== "CREATED") && t.keptHint;
  return (
    <Section title={t.store}>
      <ChangeForm change={start} label={t.submit} onSubmit={submit}>
        {preview.content === "OBSERVATIONS" && (
          <>
            <TextField
              name="name"
              label={t.name}
              hint={t.nameHint}
              list={namesId}
              maxLength={200}
              defaultValue={preview.name}
              error={start.errorAt("name")}
              onBlur={({ target: { value } }) =>
                value.trim() !== preview.name && onRename(value.trim() || undefined)
              }
            />
            <datalist id={namesId}>
              {importNames.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
          </>
        )}
        <Columns gap={4}>
          <TextField
            name="source"
            label={words.source}
            hint={t.sourceHint}
            error={start.errorAt("source")}
          />
          <TextField
            name="credit"
            label={words.credit}
            hint={kept}
            error={start.errorAt("credit")}
          />
          <TextField
            name="licence"
            label={words.licence}
            hint={kept}
            error={start.errorAt("licence")}
          />
        </Columns>
        {wasTried && obstacle && <Notice tone="danger">{obstacle}</Notice>}
      </ChangeForm>
    </Section>
  );
}
