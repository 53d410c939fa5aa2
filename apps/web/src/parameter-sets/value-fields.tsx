import type { ReactNode } from "react";
import { useFormat, useLocale, useMessages } from "#i18n/client.tsx";
import { writeTypedNumber } from "#i18n/typed-number.ts";
import { Button } from "#ui/button.tsx";
import { Fieldset } from "#ui/fieldset.tsx";
import { Notice } from "#ui/notice.tsx";
import { NumberField } from "#ui/number-field.tsx";
import { Columns } from "#ui/page.tsx";
import type { ChangeState } from "#workspace/use-change.ts";
import type { SetDraft } from "./draft.ts";
import { messages } from "./messages.ts";
import type { Parameter } from "./parameter-set.ts";
import { rangeOf } from "./range-of.ts";

type Values = SetDraft["values"];

interface Props {
  definition: { parameters: Parameter[]; population: string | null };
  /** What the parent and its own parents give. */
  inherited: Values;
  values: Values;
  onChange: (values: Values) => void;
  change: ChangeState;
}

export function ValueFields({ definition, inherited, values, onChange, change }: Props): ReactNode {
  const { parameters, population } = definition;
  const t = useMessages(messages);
  const format = useFormat();
  const locale = useLocale();
  const valueIn = (given: Values, name: string): number | undefined =>
    given.find((each) => each.name === name)?.value;
  const strays = values.filter(({ name }) => !parameters.some((each) => each.name === name));

  function fallbackOf({ name, default: usual }: Parameter): string {
    const given = valueIn(inherited, name);
    const text = writeTypedNumber(given ?? usual, locale);
    return name === population && given === undefined ? t.regionsOr(text) : text;
  }

  function set(name: string, value: number | null): void {
    const others = values.filter((each) => each.name !== name);
    onChange(value === null ? others : [...others, { name, value }]);
  }

  return (
    <Fieldset legend={t.values} hint={t.valuesHint}>
      {strays.length > 0 && (
        <Notice tone="warning" title={t.strays(format.list(strays.map(({ name }) => name)))}>
          <Button
            size="small"
            onClick={() => onChange(values.filter((each) => !strays.includes(each)))}
          >
            {t.dropStrays}
          </Button>
        </Notice>
      )}
      <Columns gap={4}>
        {parameters.map((parameter) => {
          const { name, meaning, unit, min, max } = parameter;
          const range = rangeOf(parameter, format);
          return (
            <NumberField
              key={name}
              label={unit ? `${name} (${unit})` : name}
              hint={
                <>
                  {meaning} {range && <span style={{ whiteSpace: "nowrap" }}>({range})</span>}
                </>
              }
              placeholder={fallbackOf(parameter)}
              min={min ?? undefined}
              max={max ?? undefined}
              value={valueIn(values, name) ?? null}
              onChange={(value) => set(name, value)}
              error={change.errorAt(`values.${name}`)}
            />
          );
        })}
      </Columns>
    </Fieldset>
  );
}
