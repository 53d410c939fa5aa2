import type { ReactNode } from "react";
import { Section } from "#ui/page.tsx";
import { canPeak } from "../peaks.ts";
import type { Reading } from "../reading.ts";
import type { CurveEstimates } from "./fields.ts";
import { messages } from "./messages.ts";
import { TimeSeriesPanel, type SectionProps } from "./panel-figure.tsx";
import { differencePanel } from "./panels.ts";
import { ScenarioTable } from "./scenario-table.tsx";
import { describeChance, isUncertain, rangeOf } from "./wording.ts";

type Averted = NonNullable<CurveEstimates["difference"]>["casesAverted"];

const TOTALS = ["casesAverted", "deathsAverted"] as const;

/** An interval that holds both signs words each end by itself. */
function AvertedCell({ averted, reading }: { averted?: Averted; reading: Reading }): ReactNode {
  const { locale, format } = reading;
  const t = messages[locale].difference;
  if (!averted) return format.number(null);
  const { central, spread } = averted.count;
  const worded = (count: number): string =>
    count === 0 ? t.none : (count > 0 ? t.fewer : t.more)(format.number(Math.abs(count)));
  const ends = spread && central < 0 ? { lower: spread.upper, upper: spread.lower } : spread;
  const isOneSided = spread && spread.lower * central > 0 && spread.upper * central > 0;
  const write = isOneSided ? (end: number) => format.number(Math.abs(end)) : worded;
  return (
    <>
      {worded(central)}
      {ends && (ends.lower !== 0 || ends.upper !== 0) && (
        <small>{rangeOf(ends, write, reading)}</small>
      )}
      <small>{t.by(format.date(averted.date))}</small>
    </>
  );
}

function AvertedTable({ reading, shown: { chart } }: SectionProps): ReactNode {
  const t = messages[reading.locale];
  const regionOf = (position: number): string | undefined =>
    reading.report.scenarios[position]?.region.id;
  // What another region has more or less of, no measure added or averted.
  const curves = (chart.estimates?.curves ?? []).filter(
    ({ scenario, difference }) => difference && regionOf(scenario.position) === regionOf(0),
  );
  const totals = TOTALS.flatMap((total) => {
    const counted = curves.map(({ difference }) => difference?.[total]).find(Boolean);
    return counted ? { total, label: counted.output.label } : [];
  });
  if (totals.length === 0) return null;
  const rows = curves.map(({ scenario, difference }) => ({
    scenario,
    cells: totals.map(({ total }) => (
      <AvertedCell key={total} averted={difference?.[total]} reading={reading} />
    )),
  }));
  const columns = totals.map(({ label }) => (chart.per100k ? `${label}, ${t.per100k}` : label));
  return (
    <>
      <h3>{t.difference.averted}</h3>
      <ScenarioTable {...{ reading, columns, rows }} label={t.difference.averted} />
    </>
  );
}

function BeatsTable({ reading, shown }: SectionProps): ReactNode {
  const t = messages[reading.locale].difference;
  const curves = shown.chart.estimates?.curves ?? [];
  if (curves.length < 2 || !isUncertain(shown)) return null;
  const rows = curves.map(({ scenario, beats }) => ({
    scenario,
    cells: curves.map((column) => {
      const contest = beats.find(({ rival }) => rival.position === column.scenario.position);
      return describeChance(contest?.lower.probability, reading);
    }),
  }));
  const columns = curves.map(({ scenario }) => t.lowerThan(scenario.name));
  return (
    <>
      <h3>{t.beats}</h3>
      <p className="muted">{t.beatsLead[canPeak(shown) ? "PEAK" : "FINAL"]}</p>
      <ScenarioTable {...{ reading, columns, rows }} label={t.beats} />
    </>
  );
}

export function Differences(props: SectionProps): ReactNode {
  const { reading, shown } = props;
  const t = messages[reading.locale];
  const panel = differencePanel(shown, reading);
  if (!panel) return null;
  const title = t.difference.title(reading.report.scenarios[0]?.name ?? "");
  const lead = isUncertain(shown) && `${t.difference.lead} ${t.ranges}`;
  return (
    <Section id="differences" title={title} lead={lead}>
      <TimeSeriesPanel {...props} panel={panel} />
      <AvertedTable {...props} />
      <BeatsTable {...props} />
    </Section>
  );
}
