"use client";

import type { TimeSeries } from "@cenario/charts";
import {
  DERIVATIONS,
  derivedSeries,
  type ObservedSeries,
  type SeriesKind,
} from "@cenario/model/observations";
import { useState, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Checkbox, Select } from "#ui/field.tsx";
import { Stack } from "#ui/page.tsx";
import { ChartAndTable } from "../chart-and-table.tsx";
import styles from "../data.module.css";
import { messages as dataMessages } from "../messages.ts";
import { messages } from "./messages.ts";

interface Props {
  series: (Pick<ObservedSeries, "name" | "dates" | "values"> & {
    kind: Uppercase<SeriesKind>;
    description: string | null;
  })[];
  population: number | null;
}

/** One series at a time, as published or in a derived form. */
export function SeriesViewer({ series, population }: Props): ReactNode {
  const [t, words, format] = [useMessages(messages), useMessages(dataMessages), useFormat()];
  const translate = useTranslate();
  const [view, setView] = useState({ at: 0, form: "", isRate: false, isLog: false });
  const chosen = series[view.at];
  if (!chosen) return null;

  const kind = chosen.kind.toLowerCase() as SeriesKind;
  const base = { ...chosen, kind, measure: null, description: chosen.description ?? undefined };
  const forms = DERIVATIONS.filter((as) => as !== kind && derivedSeries([base], { as }).length > 0);
  const as = forms.find((form) => form === view.form);
  const canBeRate = population !== null && kind !== "index";
  const [counted = base] = derivedSeries([base], { as });
  const [shown = counted] = derivedSeries([counted], {
    population: canBeRate && view.isRate ? population : undefined,
  });
  const steps = [
    as === "seven-day-mean" && kind === "cumulative" && t.forms.daily,
    as && t.forms[as],
    canBeRate && view.isRate && t.per100k,
  ].flatMap((step) => (step ? `(${step.toLowerCase()})` : []));
  const title = [chosen.name, ...steps].join(" ");
  const chart: TimeSeries = {
    description: title,
    scale: view.isLog ? "log" : "linear",
    lines: [],
    observed: [{ label: t.observed, pen: 0, dates: shown.dates, values: shown.values }],
  };
  const [from, to] = [shown.dates[0], shown.dates.at(-1)];
  const derivation = [...new Set([base, counted, shown].map(({ description }) => description))]
    .map((description) => translate(description ?? ""))
    .join(" ")
    .trim();

  return (
    <Stack>
      <div className={styles.controls}>
        <Select
          label={t.series}
          value={view.at}
          onChange={({ target }) => setView({ ...view, at: Number(target.value) })}
          options={series.map(({ name, description }, at) => ({
            value: String(at),
            label: description ? `${name} (${t.derived})` : name,
          }))}
        />
        <Select
          label={t.form}
          value={as ?? ""}
          onChange={({ target }) => setView({ ...view, form: target.value })}
          options={[
            { value: "", label: words.kinds[chosen.kind] },
            ...forms.map((value) => ({ value, label: t.forms[value] })),
          ]}
        />
        <Checkbox
          label={t.per100k}
          disabled={!canBeRate}
          checked={canBeRate && view.isRate}
          onChange={({ target }) => setView({ ...view, isRate: target.checked })}
        />
        <Checkbox
          label={t.log}
          checked={view.isLog}
          onChange={({ target }) => setView({ ...view, isLog: target.checked })}
        />
      </div>
      <Stack gap={1}>
        <h2>{title}</h2>
        <p className="muted">
          {from && to && `${words.span(format.date(from), format.date(to))}. `}
          {derivation} {population === null && t.needsPopulation}
        </p>
      </Stack>
      <ChartAndTable series={chart} weekly={counted.kind === "weekly"} />
    </Stack>
  );
}
