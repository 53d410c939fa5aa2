"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { tidy } from "#scenarios/controls/slider-span.ts";
import { Select } from "#ui/field.tsx";
import { NumberField } from "#ui/number-field.tsx";
import {
  firstDraft,
  hasBeds,
  reshaped,
  shapeOf,
  type Askable,
  type Draft,
  type Scenario,
  type Shape,
} from "./draft.ts";
import { LeverFields } from "./lever-fields.tsx";
import { messages } from "./messages.ts";

interface Props {
  report: Askable;
  scenario: Scenario;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

function AimFields({ scenario, draft, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  const limitWithoutBeds = draft.kind === "DECISION" ? t.needsLimit : t.optionalLimit;
  return (
    <>
      <Select
        label={t.output}
        options={scenario.definition.outputs.map(({ name, label }) => ({ value: name, label }))}
        value={draft.output}
        onChange={({ target }) => onChange({ ...draft, output: target.value, limit: null })}
      />
      <NumberField
        label={t.limit}
        hint={hasBeds(scenario, draft.output) ? t.regionsBeds : limitWithoutBeds}
        value={draft.limit ?? null}
        onChange={(limit) => onChange({ ...draft, limit })}
      />
      <NumberField
        label={t.probability}
        hint={scenario.uncertainty ? t.central : t.noUncertainty}
        disabled={!scenario.uncertainty}
        min={0.1}
        max={99.9}
        value={draft.probability == null ? null : tidy(100 * draft.probability)}
        onChange={(percent) => onChange({ ...draft, probability: percent && tidy(percent / 100) })}
      />
    </>
  );
}

export function DraftFields(props: Props): ReactNode {
  const { report, scenario, draft, onChange } = props;
  const t = useMessages(messages);
  const shape = shapeOf(draft);
  const legends = shape === "map" ? [t.legends.across, t.legends.up] : [t.legends.only];

  function moveTo(id: string): void {
    const next = report.scenarios.find((each) => each.id === id) ?? scenario;
    onChange(reshaped(firstDraft(report, next), shape, report, next));
  }

  return (
    <>
      <Select
        label={t.shape}
        options={Object.entries(t.shapes).map(([value, label]) => ({ value, label }))}
        value={shape}
        onChange={({ target }) =>
          onChange(reshaped(draft, target.value as Shape, report, scenario))
        }
      />
      <Select
        label={t.scenario}
        options={report.scenarios.map(({ id, name }) => ({ value: id, label: name }))}
        value={scenario.id}
        onChange={({ target }) => moveTo(target.value)}
      />
      {draft.levers.map((lever, k) => (
        <LeverFields
          key={k}
          {...{ scenario, lever }}
          legend={legends[k] ?? ""}
          isSwept={shape !== "decision"}
          onChange={(next) => onChange({ ...draft, levers: draft.levers.with(k, next) })}
        />
      ))}
      <AimFields {...props} />
    </>
  );
}
