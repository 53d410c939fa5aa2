import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { Link } from "#ui/link.tsx";
import { Columns } from "#ui/page.tsx";
import { ItemPicker } from "#workspace/item-picker.tsx";
import { messages as names } from "../messages.ts";
import { FOR_NO_DATA, FOR_NO_MODEL, type DraftProps } from "./draft.ts";
import { messages } from "./messages.ts";
import { useDataset } from "./queries.ts";

export function SubjectFields({ draft, update, errorAt, teamId }: DraftProps): ReactNode {
  const [t, { model, data }] = [useMessages(messages), useMessages(names)];
  const dataset = useDataset(draft.dataset?.id, draft.datasetVersion);
  const toImport = (
    <>
      {t.noData} <Link href="/data/import">{t.importData}</Link>
    </>
  );
  return (
    <Columns>
      <ItemPicker
        required
        kind="MODEL"
        teamId={teamId}
        label={model}
        error={errorAt("modelId")}
        value={draft.model}
        onChange={(picked) => update({ ...FOR_NO_MODEL, model: picked })}
      />
      <ItemPicker
        required
        kind="DATASET"
        teamId={teamId}
        label={data}
        hint={!draft.dataset && toImport}
        error={errorAt("datasetId")}
        value={draft.dataset}
        onChange={(picked) => update({ ...FOR_NO_DATA, dataset: picked })}
      />
      {dataset && dataset.versions.length > 1 && (
        <Select
          label={t.version}
          value={draft.datasetVersion ?? dataset.version.number}
          options={dataset.versions.map(({ number }) => ({
            value: String(number),
            label: String(number),
          }))}
          onChange={({ target }) => update({ datasetVersion: Number(target.value) })}
        />
      )}
    </Columns>
  );
}
