// What drove the epidemic from outside: input series and dated changes.
import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Select, TextField } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Columns, Section } from "#ui/page.tsx";
import styles from "../fits.module.css";
import type { ChangeRow, DraftProps, InputRow } from "./draft.ts";
import { messages } from "./messages.ts";
import { namedOptions, optionsOf } from "#ui/options.ts";
import type { Definition } from "./queries.ts";
import { SeriesPicker } from "./series-picker.tsx";

type Props = DraftProps & { definition: Definition };

export function InputFields({ draft, update, errorAt, teamId, definition }: Props): ReactNode {
  const t = useMessages(messages);
  if (definition.inputs.length === 0) return null;
  const sent = draft.inputs.filter(({ series }) => series);
  return (
    <Section title={t.inputs}>
      {definition.inputs.map(({ name, meaning }) => {
        const row = draft.inputs.find((each) => each.name === name) ?? {
          name,
          dataset: null,
          series: "",
          scale: 1,
        };
        const edit = (patch: Partial<InputRow>): void =>
          update({
            inputs: [...draft.inputs.filter((each) => each !== row), { ...row, ...patch }],
          });
        return (
          <Columns key={name}>
            <SeriesPicker
              {...{ draft, teamId }}
              label={`${name}: ${meaning}`}
              error={errorAt(`inputs[${sent.indexOf(row)}]`)}
              value={row}
              onChange={edit}
            />
            <NumberField label={t.scale} value={row.scale} onChange={(scale) => edit({ scale })} />
          </Columns>
        );
      })}
    </Section>
  );
}

export function ChangeFields({
  draft: { changes },
  update,
  errorAt,
  definition,
}: Props): ReactNode {
  const t = useMessages(messages);
  const parameters = definition.parameters.filter(({ changeable }) => changeable);
  if (!parameters[0]) return null;
  const blank = {
    parameter: parameters[0].name,
    from: "",
    until: "",
    sets: false,
    amount: null,
    rampDays: null,
  };
  const add = (
    <Button size="small" onClick={() => update({ changes: [...changes, blank] })}>
      {t.addChange}
    </Button>
  );
  return (
    <Section title={t.changes} lead={t.changesLead} actions={add}>
      {changes.map((row, index) => {
        const edit = (patch: Partial<ChangeRow>): void =>
          update({ changes: changes.with(index, { ...row, ...patch }) });
        return (
          <div
            key={index}
            role="group"
            aria-label={`${t.changes} ${index + 1}`}
            className={styles.fields}
          >
            <Select
              label={t.parameter}
              error={errorAt(`changes[${index}]`)}
              value={row.parameter}
              options={namedOptions(parameters)}
              onChange={({ target }) => edit({ parameter: target.value })}
            />
            <Select
              label={t.effect}
              value={row.sets ? "sets" : "scales"}
              options={optionsOf({ scales: t.scales, sets: t.sets })}
              onChange={({ target }) => edit({ sets: target.value === "sets" })}
            />
            <NumberField
              required
              label={t.amount}
              value={row.amount}
              onChange={(amount) => edit({ amount })}
            />
            <TextField
              required
              type="date"
              label={t.first}
              value={row.from}
              onChange={({ target }) => edit({ from: target.value })}
            />
            <TextField
              type="date"
              label={t.until}
              value={row.until}
              onChange={({ target }) => edit({ until: target.value })}
            />
            <NumberField
              min={0}
              label={t.rampDays}
              value={row.rampDays}
              onChange={(rampDays) => edit({ rampDays })}
            />
            <Button
              variant="quiet"
              size="small"
              onClick={() => update({ changes: changes.toSpliced(index, 1) })}
            >
              {t.remove}
            </Button>
          </div>
        );
      })}
    </Section>
  );
}
