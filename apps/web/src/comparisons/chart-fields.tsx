import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Select, TextField } from "#ui/field.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { Row } from "#ui/page.tsx";
import { EntryButtons, nextKey } from "#workspace/entry-buttons.tsx";
import type { ChangeState } from "#workspace/use-change.ts";
import type { ChartDraft, Output } from "./draft.ts";
import { messages } from "./messages.ts";

interface OneProps {
  chart: ChartDraft;
  outputs: Output[];
  onChange: (chart: ChartDraft) => void;
  errorAt: (field: string) => string | undefined;
}

function OneChart({ chart, outputs, onChange, errorAt }: OneProps): ReactNode {
  const t = useMessages(messages);
  const output = outputs.find(({ name }) => name === chart.output);
  // An output that left with its scenario stays in view, for the API to refuse by name.
  const offered = output ? outputs : [{ name: chart.output, label: chart.output }, ...outputs];

  const choice = (field: "quantity" | "period" | "scale"): ReactNode => (
    <Select
      label={t.chart[field]}
      options={Object.entries(t.choices[field]).map(([value, label]) => ({ value, label }))}
      value={chart[field]}
      onChange={({ target }) => onChange({ ...chart, [field]: target.value })}
    />
  );

  return (
    <>
      <Select
        label={t.chart.output}
        options={offered.map(({ name, label }) => ({ value: name, label }))}
        value={chart.output}
        onChange={({ target }) => onChange({ ...chart, output: target.value, quantity: "LEVEL" })}
        error={errorAt("output")}
      />
      {output?.kind === "CUMULATIVE" && choice("quantity")}
      {choice("period")}
      {choice("scale")}
      <div style={{ flexBasis: "20rem" }}>
        <TextField
          label={t.chart.title}
          placeholder={t.chartTitleHint}
          value={chart.title ?? ""}
          onChange={({ target }) => onChange({ ...chart, title: target.value })}
          error={errorAt("title")}
        />
      </div>
    </>
  );
}

interface Props {
  charts: ChartDraft[];
  outputs: Output[];
  onChange: (charts: ChartDraft[]) => void;
  change: ChangeState;
}

export function ChartFields({ charts, outputs, onChange, change }: Props): ReactNode {
  const t = useMessages(messages);
  const next = outputs.find(({ name }) => !charts.some(({ output }) => output === name));

  function add(output: string): void {
    const usual = { title: null, quantity: "LEVEL", period: "DAY", scale: "LINEAR" } as const;
    onChange([...charts, { key: nextKey(charts), output, ...usual }]);
  }

  const first = next ?? outputs[0];
  return (
    <Fieldset legend={t.charts} hint={charts.length > 0 ? t.chartsHint : t.noChartsHint}>
      {charts.map((chart, index) => (
        <FieldRow key={chart.key} label={t.chartNumber(index + 1)}>
          <OneChart
            {...{ chart, outputs }}
            onChange={(edited) => onChange(charts.with(index, edited))}
            errorAt={(field) => change.errorAt(`charts[${index}].${field}`)}
          />
          <EntryButtons entries={charts} index={index} onChange={onChange} movable />
        </FieldRow>
      ))}
      <Row>
        <Button size="small" disabled={!first} onClick={() => first && add(first.name)}>
          {t.addChart}
        </Button>
      </Row>
    </Fieldset>
  );
}
