import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Checkbox, TextField } from "#ui/field.tsx";
import { Section } from "#ui/page.tsx";
import styles from "../fits.module.css";
import { messages as names } from "../messages.ts";
import type { FitSettings } from "../settings.ts";
import type { DraftProps } from "./draft.ts";
import { messages } from "./messages.ts";
import type { Definition } from "./queries.ts";
import { SeriesRows } from "./series-rows.tsx";

interface Props extends DraftProps {
  definition: Definition;
  settings?: FitSettings;
}

function DateFields({ draft, update, errorAt, settings }: Props): ReactNode {
  const [t, { start }, format] = [useMessages(messages), useMessages(names), useFormat()];
  const fields = [
    { key: "first", label: t.first, field: "window.first", usual: settings?.window.first },
    { key: "last", label: t.last, field: "window.last", usual: settings?.window.last },
    { key: "start", label: start, field: "start", usual: settings?.start },
  ] as const;
  return (
    <>
      <div className={styles.fields}>
        {fields.map(({ key, label, field, usual }) => (
          <TextField
            key={key}
            type="date"
            label={label}
            hint={!draft[key] && usual && t.ifEmpty(format.date(usual))}
            error={errorAt(field)}
            value={draft[key]}
            onChange={({ target }) => update({ [key]: target.value })}
          />
        ))}
      </div>
      <div>
        <Checkbox
          label={t.firstWaveOnly}
          checked={draft.firstWaveOnly}
          onChange={({ target }) => update({ firstWaveOnly: target.checked })}
        />
        {settings && settings.window.last < settings.dataEnd && draft.way === "SINGLE" && (
          <p className="muted">
            <small>{t.forecastRest(format.date(settings.dataEnd))}</small>
          </p>
        )}
      </div>
    </>
  );
}

export function ObservationFields(props: Props): ReactNode {
  const { draft, update, settings } = props;
  const t = useMessages(messages);
  const rows = draft.series ?? settings?.series ?? [];
  const later = draft.way === "STAGES" ? draft.laterSeries : [];
  return (
    <>
      <Section title={t.observations} lead={t.observationsLead}>
        <SeriesRows
          {...props}
          field="series"
          rows={rows}
          found={settings?.series}
          taken={later}
          onChange={(series) => update({ series })}
        />
        <DateFields {...props} />
      </Section>
      {draft.way === "STAGES" && (
        <Section title={t.laterStage} lead={t.laterLead}>
          <SeriesRows
            {...props}
            field="laterStages[0].series"
            rows={later}
            found={settings?.laterStages[0]?.series}
            taken={rows}
            onChange={(laterSeries) => update({ laterSeries, series: rows })}
          />
        </Section>
      )}
    </>
  );
}
