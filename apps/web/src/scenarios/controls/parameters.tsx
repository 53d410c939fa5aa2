import type { Parameter } from "@cenario/model";
import { memo, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Badge } from "#ui/notice.tsx";
import type { Draft, Edit, Setting } from "../draft/draft.ts";
import { messageAt } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import { Amount } from "./amount.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";
import { Slider } from "./slider.tsx";

interface RowProps {
  parameter: Parameter;
  setting: Setting;
  /** The draft's own value, if it has one. */
  own?: number;
  error?: string;
  edit: Edit;
}

function withValue(values: Draft["parameters"], name: string, value: number): Draft["parameters"] {
  const index = values.findIndex((each) => each.name === name);
  return index < 0 ? [...values, { name, value }] : values.with(index, { name, value });
}

/** Memoised, so that a drag redraws its own row and not the dozens beside it. */
const ParameterRow = memo(function ParameterRow(props: RowProps): ReactNode {
  const { parameter, setting, own, error, edit } = props;
  const { name, meaning, unit, min, max } = parameter;
  const t = useMessages(messages);
  const format = useFormat();
  const inherited = setting.inherited.find((each) => each.name === name);
  const base = inherited?.value ?? parameter.default;
  const isOwn = own !== undefined;
  const value = own ?? base;
  const isHeld = inherited?.origin === "FIT" && !setting.fit?.fitted.includes(name);
  const origin = inherited && (isHeld ? t.held : t.origins[inherited.origin])(inherited.givenBy);
  const set = (value: number): void =>
    edit(
      ({ parameters }) => ({ parameters: withValue(parameters, name, value) }),
      `parameters.${name}`,
    );
  const reset = (): void =>
    edit(({ parameters }) => ({ parameters: parameters.filter((each) => each.name !== name) }));

  return (
    <li className={styles.parameter} data-own={isOwn || undefined}>
      <Amount
        label={
          <>
            <code>{name}</code> {meaning} {unit && <span className={styles.unit}>({unit})</span>}
          </>
        }
        {...{ value, min, max, error }}
        onChange={set}
      />
      <Slider label={name} value={value} range={{ min, max }} typical={base} onChange={set} />
      <p className={styles.origin}>
        <span title={origin}>{isOwn ? t.setHere(origin ?? "", format.precise(base)) : origin}</span>
        {isOwn && (
          <button type="button" aria-label={t.resetOf(name)} onClick={reset}>
            {t.reset}
          </button>
        )}
      </p>
      {setting.fit?.undetermined.includes(name) && (
        <p>
          <Badge tone="warning">{t.undetermined}</Badge>
        </p>
      )}
    </li>
  );
});

/** Those that act during a run come first, and those that only set the model up after them. */
export function Parameters({ editing }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const { setting, draft, mistake, edit } = editing;
  const { parameters } = setting.model;
  if (parameters.length === 0) return <p className="muted">{t.noParameters}</p>;
  return (
    <ul className={styles.list}>
      {parameters
        .toSorted((a, b) => +b.changeable - +a.changeable)
        .map((parameter) => (
          <ParameterRow
            key={parameter.name}
            {...{ parameter, setting, edit }}
            own={draft.parameters.find(({ name }) => name === parameter.name)?.value}
            error={messageAt(mistake, `parameters.${parameter.name}`)}
          />
        ))}
    </ul>
  );
}
