import type { Output, Trigger } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import { bedsOn } from "@cenario/model/compare";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import type { Setting } from "../draft/draft.ts";
import { Amount, Percent } from "./amount.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";
import { tidy } from "./slider-span.ts";

const FIRST_SHARE = 0.8;
const FIRST_COUNT = 100;

function bedsFor({ beds }: Setting, output: Output | undefined, date: CalendarDate): number | null {
  return (output?.capacity && bedsOn(beds[output.capacity], [date])[0]) || null;
}

function triggerOn(setting: Setting, output: Output, from: CalendarDate): Trigger {
  const beds = bedsFor(setting, output, from);
  return { output: output.name, above: beds ? tidy(FIRST_SHARE * beds) : FIRST_COUNT };
}

/** On beds, if the region knows any that the model loads. */
export function newTrigger(setting: Setting, from: CalendarDate): Trigger {
  const { outputs } = setting.model;
  return triggerOn(
    setting,
    outputs.find((each) => bedsFor(setting, each, from)) ?? outputs[0],
    from,
  );
}

interface Props {
  setting: Setting;
  trigger: Trigger;
  from: CalendarDate;
  errorAt: (field: string) => string | undefined;
  onChange: (trigger: Trigger, gesture?: string) => void;
}

export function TriggerFields({ setting, trigger, from, errorAt, onChange }: Props): ReactNode {
  const t = useMessages(messages).trigger;
  const format = useFormat();
  const { outputs } = setting.model;
  const { above, releaseBelow } = trigger;
  const watched = outputs.find(({ name }) => name === trigger.output);
  const beds = bedsFor(setting, watched, from);
  const setAbove = (above: number): void => onChange({ ...trigger, above }, "above");
  const setRelease = (releaseBelow?: number): void =>
    onChange({ ...trigger, releaseBelow }, "release");
  return (
    <>
      <Select
        label={t.output}
        value={trigger.output}
        options={outputs.map(({ name, label }) => ({ value: name, label }))}
        error={errorAt("output")}
        onChange={({ target }) => onChange(triggerOn(setting, outputs[target.selectedIndex], from))}
      />
      <div className={styles.pair}>
        <Amount label={t.above} value={above} error={errorAt("above")} onChange={setAbove} />
        <Amount
          optional
          label={t.release}
          placeholder={t.never}
          value={releaseBelow}
          error={errorAt("releaseBelow")}
          onChange={setRelease}
        />
        {beds && (
          <>
            <Percent
              label={t.aboveShare}
              share={above / beds}
              onChange={(share) => setAbove(tidy(share * beds))}
            />
            <Amount
              optional
              label={t.releaseShare}
              placeholder={t.never}
              value={releaseBelow === undefined ? undefined : tidy((100 * releaseBelow) / beds)}
              onChange={(percent) =>
                setRelease(percent === undefined ? percent : tidy((percent * beds) / 100))
              }
            />
          </>
        )}
      </div>
      {beds && <p className={styles.note}>{t.ofBeds(format.number(beds))}</p>}
    </>
  );
}
