// The charts under the main one, as plain data. The page and the image files both draw these.
import type { Densities, Shares, TimeSeries } from "@cenario/charts";
import { datesFrom } from "@cenario/model/calendar";
import { distinct } from "../distinct.ts";
import { messages as figureMessages } from "../figure/messages.ts";
import type { ShownChart } from "../load-charts.ts";
import { canPeak } from "../peaks.ts";
import type { Reading } from "../reading.ts";
import { isSolverError } from "../solver-error.ts";
import type { Sensitivity } from "./fields.ts";
import { countedOn, describeFigure } from "./headline.ts";
import { messages } from "./messages.ts";
import { estimatesFor, namedBands } from "./wording.ts";

export type PanelName = "difference" | "overflow" | "density" | "sensitivity";

export interface Panel<Content> {
  name: PanelName;
  title: string;
  subtitle: string;
  note?: string;
  content: Content;
}

/** A smaller share of the variance is within the indices' own error. */
const MINOR_SHARE = 0.01;

function panelOf<Content>(
  words: Omit<Panel<Content>, "content">,
  content: Content,
): Panel<Content & { description: string }> {
  return { ...words, content: { ...content, description: `${words.title}. ${words.subtitle}` } };
}

export function differencePanel(shown: ShownChart, reading: Reading): Panel<TimeSeries> | null {
  const t = messages[reading.locale].difference;
  const curves = shown.chart.estimates?.curves.filter(({ difference }) => difference) ?? [];
  const lines = curves.flatMap(({ scenario: { name, position }, difference }) => {
    if (!difference) return [];
    const { dates, band } = difference;
    // The axis would blow such a difference up to fill the chart.
    const largest = Math.max(...difference.values.map((value) => Math.abs(value ?? 0)));
    const isNone = !band && isSolverError(largest / (shown.baseline?.summary?.peak ?? NaN));
    const values = isNone ? difference.values.map(() => 0) : difference.values;
    return {
      label: name,
      pen: position,
      dates,
      values,
      bands: namedBands(band, curves.length, reading),
    };
  });
  if (lines.length === 0) return null;
  const title = t.chart(countedOn(shown, reading));
  const subtitle = t.subtitle(reading.report.scenarios[0]?.name ?? "");
  return panelOf({ name: "difference", title, subtitle }, { lines });
}

export function overflowPanel({ chart }: ShownChart, reading: Reading): Panel<TimeSeries> | null {
  const curves = chart.estimates?.curves ?? [];
  if (!curves.some(({ risk }) => risk?.probability)) return null;
  const lines = curves.flatMap(({ scenario, risk }) => {
    if (!risk) return [];
    const values = risk.probabilityByDay.map((share) => share && 100 * share);
    const dates = datesFrom(risk.from, values.length);
    return { label: scenario.name, pen: scenario.position, dates, values };
  });
  const { chart: title, subtitle } = messages[reading.locale].overflow;
  return panelOf({ name: "overflow", title, subtitle }, { lines });
}

export function densityPanel(shown: ShownChart, reading: Reading): Panel<Densities> | null {
  const { locale, format } = reading;
  const t = messages[locale].spread;
  const curves = (shown.chart.estimates?.curves ?? []).flatMap(({ scenario, densities, figures }) =>
    densities.map((density) => ({
      ...density,
      label: scenario.name,
      pen: scenario.position,
      central: figures.final.central,
    })),
  );
  const [date, otherDate] = distinct(curves.map((curve) => curve.date));
  if (!date) return null;
  const on = figureMessages[locale].on[shown.view.period];
  const title = t.density(countedOn(shown, reading));
  const subtitle = t.densitySubtitle(otherDate ? t.atEachEnd : on(format.date(date)));
  return panelOf({ name: "density", title, subtitle }, { curves });
}

function labelOf(parameters: string[], sensitivity: Sensitivity, reading: Reading): string {
  const [name = ""] = parameters;
  if (sensitivity.correlated.includes(name))
    return messages[reading.locale].spread.fitted(parameters.join(", "));
  const values = reading.report.scenarios[sensitivity.position]?.resolvedValues;
  return [name, values?.find((each) => each.name === name)?.meaning].filter(Boolean).join(": ");
}

export function sensitivityPanel(shown: ShownChart, reading: Reading): Panel<Shares> | null {
  const { sensitivity } = shown.chart;
  const curve = sensitivity && estimatesFor(shown, sensitivity.position);
  const hasPeak = canPeak(shown) && curve?.figures.peakAtHorizon.probability !== 1;
  const figure = hasPeak ? "PEAK" : "FINAL";
  const indices = sensitivity?.figures.find((each) => each.figure === figure)?.indices;
  if (!sensitivity || !curve || !indices) return null;

  const t = messages[reading.locale].spread;
  const { position, failedRows } = sensitivity;
  const date = curve.dates.at(-1) ?? "";
  const what = describeFigure({ figure, date, positions: [position] }, shown, reading);
  const minor = indices.filter(({ total }) => total < MINOR_SHARE);
  const note = [
    minor.length > 0 && t.minor(reading.format.list(minor.flatMap((each) => each.parameters))),
    failedRows > 0 && t.failedRows,
  ]
    .filter(Boolean)
    .join(" ");
  const bars = indices
    .filter((index) => !minor.includes(index))
    .map(({ parameters, first, total }) => ({
      label: labelOf(parameters, sensitivity, reading),
      part: first,
      whole: total,
    }));
  const subtitle = t.sensitivitySubtitle(what, curve.scenario.name);
  return panelOf(
    { name: "sensitivity", title: t.sensitivity, subtitle, note },
    { pen: position, partLabel: t.alone, wholeLabel: t.inAll, bars },
  );
}
