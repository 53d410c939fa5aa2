"use client";

import { formatFor } from "@cenario/charts";
import type { ReactNode } from "react";
import { useFormat, useLocale, useMessages } from "#i18n/client.tsx";
import type { Locale } from "#i18n/locale.ts";
import { Checkbox, Select, TextField } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { capitalised, leverName } from "../wording.ts";
import styles from "./ask.module.css";
import { keyOf, leversOf, type DraftLever, type Scenario } from "./draft.ts";
import { messages } from "./messages.ts";

interface Props {
  scenario: Scenario;
  lever: DraftLever;
  onChange: (lever: DraftLever) => void;
}

const STEPS = { min: 2, max: 101, placeholder: "21" };

function optionLabel(lever: DraftLever, scenario: Scenario, locale: Locale): string {
  const change = scenario.changes[lever.change ?? -1];
  if (!change) return lever.parameter ?? "";
  const kind = lever.kind ?? "PARAMETER";
  const name = capitalised(leverName({ ...change, kind }, change.scale !== null, locale));
  return kind === "CHANGE_START" ? `${name} (${formatFor(locale).date(change.from)})` : name;
}

function DateRange({ scenario, lever, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <>
      {(["earliest", "latest"] as const).map((end) => (
        <TextField
          key={end}
          type="date"
          label={end === "earliest" ? t.from : t.to}
          value={lever[end] ?? ""}
          onChange={({ target }) => onChange({ ...lever, [end]: target.value || null })}
        />
      ))}
      {scenario.changes[lever.change ?? -1]?.until && (
        <Checkbox
          label={t.keepLength}
          checked={lever.keepLength ?? false}
          onChange={({ target }) => onChange({ ...lever, keepLength: target.checked || null })}
        />
      )}
    </>
  );
}

function NumberRange({ lever, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <div className={styles.pair}>
      {(["min", "max"] as const).map((end) => (
        <NumberField
          key={end}
          label={end === "min" ? t.from : t.to}
          placeholder={t.automatic}
          value={lever[end] ?? null}
          onChange={(value) => onChange({ ...lever, [end]: value })}
        />
      ))}
    </div>
  );
}

function Grid({ lever, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  const spacings = Object.entries(t.spacings).map(([value, label]) => ({ value, label }));
  return (
    <div className={styles.pair}>
      <NumberField
        label={t.steps}
        integer
        {...STEPS}
        value={lever.steps ?? null}
        onChange={(steps) => onChange({ ...lever, steps })}
      />
      {lever.kind !== "CHANGE_START" && (
        <Select
          label={t.spacing}
          options={[{ value: "", label: t.automatic }, ...spacings]}
          value={lever.spacing ?? ""}
          onChange={({ target }) =>
            onChange({ ...lever, spacing: (target.value || null) as DraftLever["spacing"] })
          }
        />
      )}
    </div>
  );
}

export function LeverFields(props: Props & { legend: string; isSwept: boolean }): ReactNode {
  const { scenario, lever, onChange, legend, isSwept } = props;
  const [t, locale, format] = [useMessages(messages), useLocale(), useFormat()];
  const levers = leversOf(scenario);
  const parameter = scenario.resolvedValues.find(({ name }) => name === lever.parameter);
  const change = scenario.changes[lever.change ?? -1];
  const own =
    change && lever.kind === "CHANGE_START"
      ? format.date(change.from)
      : format.precise(change?.scale ?? change?.set ?? parameter?.value);
  const Range = lever.kind === "CHANGE_START" ? DateRange : NumberRange;
  return (
    <fieldset className={styles.lever}>
      <legend>{legend}</legend>
      <Select
        label={t.moves}
        hint={parameter && `${parameter.meaning}. ${t.now(own)}`}
        options={levers.map((each) => ({
          value: keyOf(each),
          label: optionLabel(each, scenario, locale),
        }))}
        value={keyOf(lever)}
        onChange={({ target }) =>
          onChange(levers.find((each) => keyOf(each) === target.value) ?? lever)
        }
      />
      <Range key={keyOf(lever)} {...props} />
      {isSwept && <Grid {...props} />}
    </fieldset>
  );
}
