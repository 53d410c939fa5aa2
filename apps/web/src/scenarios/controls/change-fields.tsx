import type { Change } from "@cenario/model";
import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Checkbox, Select, TextField } from "#ui/field.tsx";
import { valueOf } from "../draft/draft.ts";
import { messageAt } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import { Amount } from "./amount.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";
import { optionsOf } from "#ui/options.ts";
import { parameterOptions } from "./options.ts";
import { tidy } from "./slider-span.ts";
import { Slider } from "./slider.tsx";
import { newTrigger, TriggerFields } from "./trigger-fields.tsx";

const SCALES = { min: 0, max: Infinity };

export function ChangeFields({ editing, index }: { editing: Editing; index: number }): ReactNode {
  const t = useMessages(messages);
  const { setting, draft, edit, mistake } = editing;
  const change = draft.changes[index];
  const changeable = setting.model.parameters.filter((each) => each.changeable);
  const parameter = changeable.find(({ name }) => name === change.parameter);
  const base = valueOf(setting, draft, change.parameter);
  const action = change.set === undefined ? "scale" : "set";
  const amount = change[action] ?? NaN;
  const range = action === "set" && parameter ? parameter : SCALES;
  const errorAt = (field: string): string | undefined =>
    messageAt(mistake, `changes[${index}].${field}`);

  function update(patch: Partial<Change>, gesture?: string): void {
    const changes = draft.changes.with(index, { ...change, ...patch });
    edit({ changes }, gesture && `changes.${change.key}.${gesture}`);
  }

  const setAmount = (value: number): void => update({ [action]: value }, "amount");

  /** Keeps the effect, where the other action can have it. */
  function switchAction(): void {
    if (action === "scale") update({ scale: undefined, set: tidy(base * amount) });
    else update({ set: undefined, scale: base ? Number((amount / base).toPrecision(4)) : 1 });
  }

  return (
    <>
      <Select
        label={t.parameter}
        value={change.parameter}
        options={parameterOptions(changeable)}
        error={errorAt("parameter")}
        onChange={({ target: { value: name } }) =>
          update({
            parameter: name,
            set: action === "set" ? valueOf(setting, draft, name) : undefined,
          })
        }
      />
      <div className={styles.pair}>
        <Select
          label={t.effect}
          value={action}
          options={optionsOf(t.actions)}
          onChange={switchAction}
        />
        <Amount
          label={action === "set" ? t.value(parameter?.unit) : t.factor}
          value={amount}
          {...(action === "set" && { min: range.min, max: range.max })}
          error={errorAt(action)}
          onChange={setAmount}
        />
      </div>
      <Slider
        key={`${change.parameter} ${action}`}
        label={t.sizeOf(index + 1)}
        value={amount}
        range={range}
        typical={action === "set" ? base : 1}
        onChange={setAmount}
      />
      <div className={styles.pair}>
        <TextField
          type="date"
          label={t.from}
          value={change.from}
          error={errorAt("from") && t.enterDate}
          onChange={({ target }) => update({ from: target.value }, "from")}
        />
        <TextField
          type="date"
          label={t.until}
          value={change.until ?? ""}
          error={errorAt("until") && t.enterLaterDate}
          // A half-typed date has no value, and must not pass for "never lifted".
          onChange={({ target }) =>
            update({ until: target.value || (target.validity.badInput ? "" : undefined) }, "until")
          }
          onBlur={({ target }) =>
            change.until === "" &&
            !target.validity.badInput &&
            update({ until: undefined }, "until")
          }
        />
        <Amount
          optional
          label={t.ramp}
          placeholder={t.atOnce}
          min={0}
          value={change.rampDays}
          error={errorAt("rampDays")}
          onChange={(rampDays) => update({ rampDays }, "ramp")}
        />
        <Checkbox
          label={t.trigger.toggle}
          checked={change.trigger !== undefined}
          onChange={({ target }) =>
            update({ trigger: target.checked ? newTrigger(setting, change.from) : undefined })
          }
        />
      </div>
      {change.trigger && (
        <TriggerFields
          setting={setting}
          trigger={change.trigger}
          from={change.from}
          errorAt={(field) => errorAt(`trigger.${field}`)}
          onChange={(trigger, gesture) => update({ trigger }, gesture)}
        />
      )}
    </>
  );
}
