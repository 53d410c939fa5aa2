"use client";

import { Sparkline } from "@cenario/charts";
import { MEASURES, SERIES_KINDS, type Measure, type SeriesKind } from "@cenario/model/observations";
import { useState, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Checkbox, Select, TextField } from "#ui/field.tsx";
import { Card, Row, Section } from "#ui/page.tsx";
import styles from "../data.module.css";
import { messages as dataMessages } from "../messages.ts";
import { messages } from "./messages.ts";
import type { Column, Options, Preview } from "./preview.ts";

interface Props {
  preview: Preview;
  corrections: Column[];
  onChange: (corrections: Column[]) => void;
}

const SHOWN_AT_FIRST = 6;

export function SeriesCards({
  preview: { mapping, series },
  corrections,
  onChange,
}: Props): ReactNode {
  const t = useMessages(messages);
  const [showsAll, setShowsAll] = useState(false);
  const read = ((mapping?.options as Options | undefined)?.columns ?? []).filter(
    ({ kind }) => kind,
  );
  // In the order of the first reading, so that a card does not move while it is being corrected.
  const [first] = useState(() =>
    read.filter(({ measure, ignore }) => measure && !ignore).map(({ heading }) => heading),
  );
  const columns = read.toSorted(
    (a, b) => Number(first.includes(b.heading)) - Number(first.includes(a.heading)),
  );
  const correctionOf = (heading: string): Column =>
    corrections.find((one) => one.heading === heading) ?? { heading };
  const correct = (heading: string, change: Partial<Column>): void =>
    onChange([
      ...corrections.filter((one) => one.heading !== heading),
      { ...correctionOf(heading), ...change },
    ]);

  return (
    <Section title={t.series} lead={mapping && t.seriesLead}>
      <div className={styles.series}>
        {columns.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map((column, at) => (
          <ColumnCard
            key={`${at} ${column.heading}`}
            column={{ ...column, ...correctionOf(column.heading) }}
            sample={series.find(
              ({ name, kind }) => name === column.name && kind?.toLowerCase() === column.kind,
            )}
            onChange={(change) => correct(column.heading, change)}
          />
        ))}
        {!mapping &&
          series.map((sample) => (
            <Card key={sample.name}>
              <strong>{sample.name}</strong>
              <Sample sample={sample} />
            </Card>
          ))}
      </div>
      {!showsAll && columns.length > SHOWN_AT_FIRST && (
        <Row>
          <Button onClick={() => setShowsAll(true)}>{t.showAll(columns.length)}</Button>
        </Row>
      )}
    </Section>
  );
}

interface CardProps {
  column: Column;
  sample?: Preview["series"][number];
  onChange: (change: Partial<Column>) => void;
}

function ColumnCard({
  column: { heading, name, kind, measure, ignore },
  sample,
  onChange,
}: CardProps): ReactNode {
  const [t, words] = [useMessages(messages), useMessages(dataMessages)];
  return (
    <div role="group" aria-label={heading}>
      <Card>
        <Checkbox
          label={<strong>{heading}</strong>}
          checked={!ignore}
          onChange={({ target }) => onChange({ ignore: !target.checked })}
        />
        {!ignore && (
          <>
            {sample && <Sample sample={sample} />}
            <div className={styles.pair}>
              <Select
                label={t.measure}
                value={measure ?? "none"}
                onChange={({ target: { value } }) =>
                  onChange({ measure: value === "none" ? null : (value as Measure) })
                }
                options={[...MEASURES, "none" as const].map((value) => ({
                  value,
                  label: t.measures[value],
                }))}
              />
              <Select
                label={t.kind}
                value={kind}
                onChange={({ target }) => onChange({ kind: target.value as SeriesKind })}
                options={SERIES_KINDS.map((value) => ({
                  value,
                  label: words.kinds[value.toUpperCase() as Uppercase<SeriesKind>],
                }))}
              />
            </div>
            <TextField
              label={t.seriesName}
              defaultValue={name}
              onBlur={({ target: { value } }) =>
                value !== name && onChange({ name: value.trim() || heading })
              }
            />
          </>
        )}
      </Card>
    </div>
  );
}

function Sample({
  sample: { name, regionCode, dates, values },
}: {
  sample: Preview["series"][number];
}): ReactNode {
  const [t, format] = [useMessages(messages), useFormat()];
  const last = dates.at(-1);
  if (!last) return null;
  return (
    <div>
      <Sparkline description={name} lines={[{ label: name, pen: 0, dates, values }]} />
      <small className="muted">
        {t.latest(regionCode, format.number(values.at(-1)), format.date(last))}
      </small>
    </div>
  );
}
