import type { Parameter } from "@cenario/model";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Badge } from "#ui/notice.tsx";
import { messageAt } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import { Amount } from "./amount.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";
import { Slider } from "./slider.tsx";

function ParameterRow(props: { editing: Editing; parameter: Parameter }): ReactNode {
  const { setting, draft, edit, mistake } = props.editing;
  const { name, meaning, unit, min, max } = props.parameter;
  const t = useMessages(messages);
  const format = useFormat();
  const inherited = setting.inherited.find((each) => each.name === name);
  const base = inherited?.value ?? props.parameter.default;
  const own = draft.parameters.find((each) => each.name === name);
  const value = own?.value ?? base;
  const origin = inherited && t.origins[inherited.origin](inherited.givenBy);

  function set(value: number): void {
    const parameters = own
      ? draft.parameters.map((each) => (each === own ? { name, value } : each))
      : [...draft.parameters, { name, value }];
    edit({ parameters }, `parameters.${name}`);
  }

  return (
    <li className={styles.parameter} data-own={own && true}>
      <Amount
        label={
          <>
            <code>{name}</code> {meaning} {unit && <span className={styles.unit}>({unit})</span>}
          </>
        }
        {...{ value, min, max }}
        error={messageAt(mistake, `parameters.${name}`)}
        onChange={set}
      />
      <Slider label={name} value={value} range={{ min, max }} typical={base} onChange={set} />
      <p className={styles.origin}>
        <span title={origin}>{own ? t.setHere(origin ?? "", format.precise(base)) : origin}</span>
        {own && (
          <button
            type="button"
            aria-label={t.resetOf(name)}
            onClick={() => edit({ parameters: draft.parameters.filter((each) => each !== own) })}
          >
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
}

/** Those that act during a run come first, and those that only set the model up after them. */
export function Parameters({ editing }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const { parameters } = editing.setting.model;
  if (parameters.length === 0) return <p className="muted">{t.noParameters}</p>;
  return (
    <ul className={styles.list}>
      {parameters
        .toSorted((a, b) => +b.changeable - +a.changeable)
        .map((parameter) => (
          <ParameterRow key={parameter.name} editing={editing} parameter={parameter} />
        ))}
    </ul>
  );
}
