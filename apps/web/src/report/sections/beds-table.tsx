import type { ReactNode } from "react";
import { messages as estimateMessages } from "../estimates/messages.ts";
import { TimeSeriesPanel, type SectionProps } from "../estimates/panel-figure.tsx";
import { overflowPanel } from "../estimates/panels.ts";
import { ScenarioTable } from "../estimates/scenario-table.tsx";
import { describeChance, estimatesFor, rangeOf } from "../estimates/wording.ts";
import type { Curve } from "../report.ts";
import { messages } from "./messages.ts";

function noted(text: string, ...notes: (string | false | null | undefined)[]): ReactNode {
  return (
    <>
      {text}
      {notes.map((note, index) => note && <small key={index}>{note}</small>)}
    </>
  );
}

function cellsOf(
  { scenario, summary }: Curve,
  overflow: NonNullable<Curve["overflow"]>,
  { reading, shown }: SectionProps,
): ReactNode[] {
  const { format, locale } = reading;
  const t = messages[locale];
  const { ofThoseOver, stillRisingIn } = estimateMessages[locale];
  const { risk, figures } = estimatesFor(shown, scenario.position) ?? {};
  const { firstDayOver, daysOver, largestShortfall, largestShortfallDate } = overflow;
  const firstDays = rangeOf(risk?.firstDayOver, format.date, reading);
  const rising = figures?.peakAtHorizon.probability;
  return [
    // Draws that are still rising may yet overflow, so the chance is then too low.
    noted(
      describeChance(risk?.probability, reading),
      rising ? stillRisingIn(describeChance(rising, reading)) : null,
    ),
    noted(
      firstDayOver ? format.date(firstDayOver) : t.beds.never,
      firstDays,
      firstDays && ofThoseOver,
    ),
    noted(format.number(daysOver), rangeOf(risk?.daysOver, format.number, reading)),
    noted(
      format.number(largestShortfall),
      rangeOf(risk?.largestShortfall, format.number, reading),
      largestShortfallDate && format.date(largestShortfallDate),
      summary?.stillRising && t.summary.stillRising,
    ),
  ];
}

export function BedsTable(props: SectionProps): ReactNode {
  const { reading, shown } = props;
  const t = messages[reading.locale].beds;
  const hasRisk = shown.chart.estimates?.curves.some(({ risk }) => risk);
  const chance = hasRisk ? [estimateMessages[reading.locale].overflow.chance] : [];
  const columns = [...chance, t.firstDayOver, t.daysOver, t.shortfall];
  const rows = shown.chart.curves.flatMap((curve) => {
    if (!curve.overflow || !curve.summary) return [];
    const cells = cellsOf(curve, curve.overflow, props).slice(-columns.length);
    return { scenario: curve.scenario, cells };
  });
  if (rows.length === 0) return null;
  const panel = overflowPanel(shown, reading);
  return (
    <>
      <h3>{t.title}</h3>
      <ScenarioTable {...{ reading, columns, rows }} label={t.title} />
      {panel && <TimeSeriesPanel {...props} panel={panel} />}
    </>
  );
}
