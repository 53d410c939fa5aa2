import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { TextField } from "#ui/field.tsx";
import { FieldRow, Fieldset } from "#ui/fieldset.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Row } from "#ui/page.tsx";
import { EntryButtons, nextKey } from "#workspace/entry-buttons.tsx";
import type { BedStep } from "./draft.ts";
import { messages } from "./messages.ts";

interface Props {
  legend: string;
  steps: BedStep[];
  onChange: (steps: BedStep[]) => void;
  error?: string;
}

export function BedsFields({ legend, steps, onChange, error }: Props): ReactNode {
  const t = useMessages(messages);
  const add = (): void => onChange([...steps, { key: nextKey(steps), from: "", beds: null }]);
  return (
    <Fieldset legend={legend} hint={steps.length > 0 ? t.bedsHint : t.noBeds} error={error}>
      {steps.map((step, index) => (
        <FieldRow key={step.key} label={`${legend} ${index + 1}`}>
          <NumberField
            label={t.beds}
            min={0}
            required
            value={step.beds}
            onChange={(beds) => onChange(steps.with(index, { ...step, beds }))}
          />
          <TextField
            label={t.from}
            type="date"
            required={index > 0}
            value={step.from}
            onChange={({ target }) => onChange(steps.with(index, { ...step, from: target.value }))}
          />
          <EntryButtons entries={steps} index={index} onChange={onChange} />
        </FieldRow>
      ))}
      <Row>
        <Button size="small" onClick={add}>
          {steps.length > 0 ? t.addStep : t.addBeds}
        </Button>
      </Row>
    </Fieldset>
  );
}
