import { distinct } from "../distinct.ts";
import { headlineOf } from "../estimates/headline.ts";
import { messages as estimateMessages } from "../estimates/messages.ts";
import { noticesOf } from "../estimates/notices.ts";
import type { ShownChart } from "../load-charts.ts";
import { canPeak, endsRising, isSampled, peakDifferenceOf, peakStateOf } from "../peaks.ts";
import { projectionSources } from "../projections/lines.ts";
import { messages as projectionMessages } from "../projections/messages.ts";
import type { Reading } from "../reading.ts";
import type { Curve } from "../report.ts";
import { isSolverError } from "../solver-error.ts";
import { showsChoice } from "../view.ts";
import { messages } from "./messages.ts";
import { occupancyBandsOn } from "./occupancy-bands.ts";

/** The words around a chart, the same on the page, in an embed and in a file. */
export interface Captions {
  title: string;
  subtitle: string;
  /** With uncertainty, the finding in one sentence with its interval. */
  headline: string;
  /** Without it, the central figures in a sentence a curve, while those are few. */
  finding: string;
  caveat: string;
  /** What is amiss with the bands. */
  notices: string[];
  sources: string;
}

const MOST_SENTENCES = 3;

const sentence = (text: string): string => (text === "" || /[.!?]$/.test(text) ? text : `${text}.`);

function findingOf(curve: Curve, shown: ShownChart, { locale, format }: Reading): string {
  const t = messages[locale];
  const { summary, scenario, difference } = curve;
  if (!summary) return "";
  const when = (date: string): string => t.on[shown.view.period](format.date(date));
  const peaks = canPeak(shown) && !isSampled(shown) && peakStateOf(curve) === "reached";
  const figure = peaks
    ? t.peaksAt(scenario.name, format.number(summary.peak), when(summary.peakDate))
    : t.standsAt(scenario.name, format.number(summary.final), when(summary.finalDate));
  const share = (peaks ? peakDifferenceOf(curve, shown)?.peak : difference?.final)?.relative;
  if (!share || isSolverError(share) || !shown.baseline) return `${figure}.`;
  const compare = share > 0 ? t.above : t.below;
  return `${figure}, ${compare(format.percent(Math.abs(share)), shown.baseline.scenario.name)}.`;
}

function risingOf(shown: ShownChart, { locale, format }: Reading): string {
  const { curves } = shown.chart;
  const rising = canPeak(shown) ? curves.filter(endsRising) : [];
  if (rising.length === 0) return "";
  if (rising.length === curves.length) return messages[locale].allRising;
  return messages[locale].someRising(format.list(rising.map(({ scenario }) => scenario.name)));
}

function absentOf({ chart, view }: ShownChart, { report, locale, format }: Reading): string {
  const drawn = chart.curves.map(({ scenario }) => scenario.position);
  const absent = report.scenarios.filter(
    ({ position }) => view.scenarios.includes(position) && !drawn.includes(position),
  );
  return absent.length > 0
    ? messages[locale].absent(format.list(absent.map(({ name }) => name)))
    : "";
}

export function captionsOf(shown: ShownChart, reading: Reading): Captions {
  const { report, locale, format } = reading;
  const { view, chart } = shown;
  const t = messages[locale];
  const scenarios = chart.curves.flatMap(
    ({ scenario }) => report.scenarios[scenario.position] ?? [],
  );
  const regions = distinct(scenarios.map(({ region }) => region.name));
  const label =
    view.quantity === "NEW"
      ? `${chart.output.label}, ${t.newPer[view.period]}`
      : chart.output.label;
  const counting =
    view.quantity === "NEW" ? t.newPer[view.period] : isSampled(shown) && t.onSaturdays;
  const meaning =
    view.quantity === "NEW" ? chart.output.label : chart.output.meaning || chart.output.label;
  const { per100k, lineAndBands } = estimateMessages[locale];
  const units = [chart.output.unit, chart.per100k && per100k].filter(Boolean).join(", ");
  const unit = units && ` (${units})`;
  const models = distinct(scenarios.map(({ definition }) => definition.name));
  const observed = [...chart.observed, ...(chart.laterObserved ?? [])];
  const credits = distinct(
    observed.map(({ dataset }) => sentence(dataset.credit || dataset.source || dataset.name)),
  );
  const thresholds = occupancyBandsOn(chart, report).flatMap(({ above }) =>
    above > 0 ? format.percent(above) : [],
  );
  const headline = headlineOf(shown, reading);
  const findings = headline ? [] : chart.curves.map((curve) => findingOf(curve, shown, reading));
  return {
    title: report.charts.find((choice) => showsChoice(view, choice))?.title ?? label,
    subtitle: [
      sentence([meaning + unit, counting].filter(Boolean).join(", ")),
      regions.length <= MOST_SENTENCES && sentence(format.list(regions)),
      view.scale === "LOG" && !view.table && t.logScale,
      chart.estimates?.curves.some(({ band }) => band) && !view.table && lineAndBands,
      thresholds.length > 0 && !view.table && t.shades(format.list(thresholds)),
      chart.projections.length > 0 && projectionMessages[locale].seeSources,
    ]
      .filter(Boolean)
      .join(" "),
    headline,
    notices: noticesOf(shown, reading),
    finding: findings.length <= MOST_SENTENCES ? findings.join(" ").trim() : "",
    caveat: `${risingOf(shown, reading)} ${absentOf(shown, reading)}`.trim(),
    sources: [
      models.length > 0 && `${t.model}: ${sentence(format.list(models))}`,
      credits.length > 0 && `${t.data}: ${credits.join(" ")}`,
      ...projectionSources(shown, reading),
    ]
      .filter(Boolean)
      .join(" "),
  };
}
