import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { messageAt } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import styles from "./controls.module.css";
import { InputPicker } from "./input-picker.tsx";
import { messages } from "./messages.ts";

/** The model's input series, and the observations that are drawn. Picking a series needs a team. */
export function Inputs({ editing, teamId }: { editing: Editing; teamId?: string }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const { setting, draft, edit, mistake } = editing;
  const cards = setting.model.inputs.map(({ name, meaning, unit, default: constant }) => {
    const given = draft.inputs.find((each) => each.name === name);
    const others = draft.inputs.filter((each) => each !== given);
    const error = messageAt(mistake, `inputs.${name}`);
    const [first, last] = [0, -1].map((at) => format.date(given?.dates.at(at) ?? draft.start));
    return (
      <div key={name} role="group" aria-label={name} className={styles.card}>
        <header>
          <strong>{[name, meaning].filter(Boolean).join(": ") + (unit && ` (${unit})`)}</strong>
          {given && (
            <Button size="small" variant="quiet" onClick={() => edit({ inputs: others })}>
              {t.remove}
            </Button>
          )}
        </header>
        <p className={styles.note}>
          {given
            ? t.inputs.covers(given.source || t.inputs.given, first, last)
            : t.inputs.constant(format.precise(constant))}
        </p>
        {error && <Notice tone="danger">{error}</Notice>}

        {!given && teamId && (
          <InputPicker
            teamId={teamId}
            onPick={(series) => edit({ inputs: [...others, { name, ...series }] })}
          />
        )}
      </div>
    );
  });
  return (
    <>
      {cards}
      {teamId && setting.datasets.length > 0 && (
        <Select
          label={t.observations}
          value={draft.datasetId ?? ""}
          options={[
            { value: "", label: t.newest },
            ...setting.datasets.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          onChange={({ target }) => edit({ datasetId: target.value || null })}
        />
      )}
    </>
  );
}
