import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { ItemPicker } from "#workspace/item-picker.tsx";
import type { DraftProps, SeriesChoice } from "./draft.ts";
import { messages } from "./messages.ts";
import { namedOptions } from "#ui/options.ts";
import { useDataset } from "./queries.ts";

interface Props extends Pick<DraftProps, "draft" | "teamId"> {
  label: string;
  error?: string;
  value: SeriesChoice;
  onChange: (choice: SeriesChoice) => void;
}

/** Two fields that choose a series of any dataset. */
export function SeriesPicker({ draft, teamId, label, error, value, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  const dataset = useDataset(
    (value.dataset ?? draft.dataset)?.id,
    value.dataset ? null : draft.datasetVersion,
  );
  return (
    <>
      <ItemPicker
        kind="DATASET"
        teamId={teamId}
        label={t.otherDataset}
        hint={t.sameDataset}
        value={value.dataset}
        onChange={(picked) => onChange({ dataset: picked, series: "" })}
      />
      <Select
        label={label}
        error={error}
        value={value.series}
        options={[{ value: "", label: t.noSeries }, ...namedOptions(dataset?.version.series)]}
        onChange={({ target }) => onChange({ ...value, series: target.value })}
      />
    </>
  );
}
