import { forCounts } from "@cenario/charts";
import type { ReactNode } from "react";
import type { Estimate } from "../estimates/fields.ts";
import { messages as estimateMessages } from "../estimates/messages.ts";
import type { SectionProps } from "../estimates/panel-figure.tsx";
import { describeChance, estimatesFor, rangeOf, spreadAround } from "../estimates/wording.ts";
import { endsRising, peakDifferenceOf, peakStateOf } from "../peaks.ts";
import type { Curve } from "../report.ts";
import { isSolverError } from "../solver-error.ts";
import { messages } from "./messages.ts";

type CellProps = SectionProps & { curve: Curve };

interface CellContent {
  children?: ReactNode;
  /** Of the draws. */
  range?: string;
  note?: ReactNode;
}

function Cell({ children, range, note }: CellContent): ReactNode {
  return (
    <td data-numeric>
      {children}
      {range && <small>{range}</small>}
      {note && <small>{note}</small>}
    </td>
  );
}

function DifferenceCell({
  reading,
  curve,
  of,
  paired,
}: CellProps & { of?: NonNullable<Curve["difference"]>["final"]; paired?: Estimate }): ReactNode {
  const { format, locale } = reading;
  if (curve.scenario.position === 0) return <Cell note={messages[locale].summary.baseline} />;
  const range = rangeOf(spreadAround(of?.absolute, paired), format.difference, reading);
  if (!range && isSolverError(of?.relative)) return <Cell>≈0</Cell>;
  return (
    <Cell range={range} note={of?.relative != null && format.percentDifference(of.relative)}>
      {format.difference(of?.absolute)}
    </Cell>
  );
}

function reachedPeak({ reading, shown, curve }: CellProps): CellContent[] {
  const { format, locale } = reading;
  const t = messages[locale].summary;
  const { peak, peakDate = "" } = curve.summary ?? {};
  const { figures, difference } = estimatesFor(shown, curve.scenario.position) ?? {};
  const rising = figures?.peakAtHorizon.probability;
  const risingNote =
    rising && estimateMessages[locale].stillRisingIn(describeChance(rising, reading));
  const days = peakDifferenceOf(curve, shown)?.peakDays;
  const daysRange = rangeOf(spreadAround(days, difference?.peakDays), format.difference, reading);
  return [
    {
      children: format.number(peak),
      range: rangeOf(figures?.peak.spread, format.number, reading),
      note: endsRising(curve) ? t.risingAgain : risingNote || undefined,
    },
    {
      children: format.date(peakDate),
      range: rangeOf(figures?.peakDate.spread, format.date, reading),
      note: days != null && t.days(format.difference(days)) + (daysRange ? ` (${daysRange})` : ""),
    },
  ];
}

export function PeakCells(props: CellProps): ReactNode {
  const {
    reading: { format, locale },
    shown,
    curve,
  } = props;
  const t = messages[locale].summary;
  const [value, date] = {
    reached: reachedPeak(props),
    rising: [
      { children: t.notReached, note: t.stillRising },
      { children: t.orLater(format.date(curve.summary?.peakDate ?? "")) },
    ],
    opening: [{ children: t.notShown, note: t.highestFirst }, { children: format.number(null) }],
  }[peakStateOf(curve)];
  const paired = estimatesFor(shown, curve.scenario.position)?.difference?.peak.absolute;
  return (
    <>
      <Cell {...value} />
      <DifferenceCell {...props} of={peakDifferenceOf(curve, shown)?.peak} paired={paired} />
      <Cell {...date} />
    </>
  );
}

export function FinalCells(props: CellProps): ReactNode {
  const { shown, curve } = props;
  const isCount = shown.chart.output.kind !== "INDEX";
  const format = isCount ? forCounts(props.reading.format) : props.reading.format;
  const reading = { ...props.reading, format };
  const { figures, difference } = estimatesFor(shown, curve.scenario.position) ?? {};
  return (
    <>
      <Cell
        range={rangeOf(figures?.final.spread, format.number, reading)}
        note={curve.summary && format.date(curve.summary.finalDate)}
      >
        {format.number(curve.summary?.final)}
      </Cell>
      <DifferenceCell
        {...props}
        reading={reading}
        of={curve.difference?.final}
        paired={difference?.final.absolute}
      />
    </>
  );
}
