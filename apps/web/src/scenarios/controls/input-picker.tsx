import { useState, type ReactNode } from "react";
import { useQuery } from "urql";
import { errorMessage } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { Loading } from "#ui/progress.tsx";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import type { DraftInput } from "../draft/draft.ts";
import { Amount } from "./amount.tsx";
import { messages } from "./messages.ts";

const DatasetSeries = graphql(`
  query DatasetSeries($id: ID!) {
    dataset(id: $id) {
      version {
        number
        series {
          name
          dates
          values
        }
      }
    }
  }
`);

interface Props {
  teamId: string;
  onPick: (series: Omit<DraftInput, "name">) => void;
}

/** A series of any dataset, since an input may be of another region, as cases in the world are. */
export function InputPicker({ teamId, onPick }: Props): ReactNode {
  const t = useMessages(messages).inputs;
  const [dataset, setDataset] = useState<Picked | null>(null);
  const [factor, setFactor] = useState(1);
  const variables = { id: dataset?.id ?? "" };
  const [{ data, error, fetching }] = useQuery({
    query: DatasetSeries,
    variables,
    pause: !dataset,
  });
  const version = data?.dataset?.version;
  return (
    <>
      <ItemPicker
        kind="DATASET"
        label={t.dataset}
        teamId={teamId}
        value={dataset}
        error={error && errorMessage(error)}
        onChange={setDataset}
      />
      {dataset && (
        <Amount
          label={t.factor}
          hint={t.factorHint}
          value={factor}
          onChange={(typed: number) => setFactor(typed)}
        />
      )}
      {fetching && <Loading />}
      {dataset && version && !fetching && (
        <Select
          label={t.series}
          value=""
          disabled={Number.isNaN(factor)}
          options={[
            { value: "", label: t.choose },
            ...version.series.map(({ name }, index) => ({ value: String(index), label: name })),
          ]}
          onChange={({ target }) => {
            const { name, dates, values } = version.series[Number(target.value)];
            const series = factor === 1 ? name : `${name} × ${factor}`;
            const source = `${series} (${t.version(dataset.name, version.number)})`;
            onPick({ source, dates, values: values.map((value) => value * factor) });
          }}
        />
      )}
    </>
  );
}
