import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Row } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import type { FitSettings } from "../settings.ts";
import type { DraftProps, SeriesRow } from "./draft.ts";
import { messages } from "./messages.ts";
import { namedOptions, optionsOf } from "#ui/options.ts";
import { useDataset, type Definition } from "./queries.ts";

interface Props extends DraftProps {
  /** Of this stage's series in the request. */
  field: string;
  definition: Definition;
  rows: SeriesRow[];
  found?: FitSettings["series"];
  /** Outputs that another stage fits. */
  taken: SeriesRow[];
  onChange: (rows: SeriesRow[]) => void;
}

export function SeriesRows(props: Props): ReactNode {
  const { draft, errorAt, field, definition, rows, found, taken, onChange } = props;
  const [t, { derivations }] = [useMessages(messages), useMessages(names)];
  const series = useDataset(draft.dataset?.id, draft.datasetVersion)?.version.series;
  const unused = definition.outputs.filter(
    ({ name }) => ![...rows, ...taken].some(({ output }) => output === name),
  );
  const [next] = unused;
  return (
    <>
      {rows.map((row, index) => {
        const edit = (patch: Partial<SeriesRow>): void =>
          onChange(rows.with(index, { ...row, ...patch }));
        const matched = found?.find(
          ({ output, series }) => output === row.output && series === null,
        );
        const outputs = definition.outputs.filter(
          (each) => each.name === row.output || unused.includes(each),
        );
        return (
          <div
            key={index}
            role="group"
            aria-label={`${t.series} ${index + 1}`}
            className={styles.fields}
          >
            <Select
              label={t.output}
              value={row.output}
              options={outputs.map(({ name, label }) => ({ value: name, label }))}
              onChange={({ target }) => edit({ output: target.value })}
            />
            <Select
              label={t.series}
              error={errorAt(`${field}.${row.output}`)}
              value={row.series ?? ""}
              options={[
                { value: "", label: t.byMeasure(matched?.observedName ?? "") },
                ...namedOptions(series),
              ]}
              onChange={({ target }) => edit({ series: target.value || null })}
            />
            <Select
              label={t.form}
              value={row.derive ?? ""}
              options={optionsOf({ "": t.asPublished, ...derivations })}
              onChange={({ target }) =>
                edit({ derive: (target.value || null) as SeriesRow["derive"] })
              }
            />
            <NumberField
              required
              min={0}
              label={t.weight}
              error={errorAt(`${field}[${index}]`)}
              value={row.weight}
              onChange={(weight) => edit({ weight })}
            />
            <Button variant="quiet" size="small" onClick={() => onChange(rows.toSpliced(index, 1))}>
              {t.remove}
            </Button>
          </div>
        );
      })}
      {rows.length === 0 && errorAt(field) && <Notice tone="warning">{errorAt(field)}</Notice>}
      {next && (
        <Row>
          <Button
            size="small"
            onClick={() =>
              onChange([...rows, { output: next.name, series: null, derive: null, weight: 1 }])
            }
          >
            {t.addSeries}
          </Button>
        </Row>
      )}
    </>
  );
}
