import { addDays, isCalendarDate } from "@cenario/model/calendar";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { messageAt, MOST_DAYS } from "../draft/to-engine.ts";
import type { Editing } from "../draft/use-draft.ts";
import { Amount } from "./amount.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";

export function Dates({ editing }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const { setting, draft, edit, mistake } = editing;
  const { start, days } = draft;
  const hasEnd = isCalendarDate(start) && !Number.isNaN(days);
  return (
    <>
      <div className={styles.pair}>
        <TextField
          type="date"
          label={t.start}
          value={start}
          error={messageAt(mistake, "start") && t.enterDate}
          onChange={({ target }) => edit({ start: target.value }, "start")}
        />
        <Amount
          integer
          label={t.days}
          hint={hasEnd && t.endsOn(format.date(addDays(start, days)))}
          min={1}
          max={MOST_DAYS}
          value={days}
          error={messageAt(mistake, "days")}
          onChange={(days: number) => edit({ days }, "days")}
        />
      </div>
      {setting.fit && setting.fit.start !== start && (
        <Notice tone="warning">{t.notFitStart(format.date(setting.fit.start))}</Notice>
      )}
    </>
  );
}
