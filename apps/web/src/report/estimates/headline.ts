import { messages as figureMessages } from "../figure/messages.ts";
import type { ShownChart } from "../load-charts.ts";
import { isSampled, peakStateOf } from "../peaks.ts";
import type { Reading } from "../reading.ts";
import type { Estimates } from "./fields.ts";
import { messages } from "./messages.ts";
import { estimatesFor, rangeOf } from "./wording.ts";

type Finding = NonNullable<Estimates["finding"]>;

/** A label as it stands within a sentence. An acronym or a symbol keeps its capitals. */
const inSentence = (label: string): string =>
  label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** What is counted, with its period and scale. */
export function countedOn({ chart, view }: ShownChart, { locale }: Reading): string {
  const period = view.quantity === "NEW" && `(${figureMessages[locale].newPer[view.period]})`;
  const scale = chart.per100k && messages[locale].per100k;
  return [inSentence(chart.output.label), period, scale].filter(Boolean).join(" ");
}

/** Such as "the peak of ICU beds needed". A highest value is a peak only if the curves turn. */
export function describeFigure(
  { figure, date, positions }: Pick<Finding, "figure" | "date"> & { positions: number[] },
  shown: ShownChart,
  reading: Reading,
): string {
  const { locale, format } = reading;
  const t = messages[locale].finding;
  const counted = countedOn(shown, reading);
  if (figure === "FINAL")
    return t.final(counted, figureMessages[locale].on[shown.view.period](format.date(date)));
  const curves = [...shown.chart.curves, ...(shown.baseline ? [shown.baseline] : [])];
  const turn = curves
    .filter(({ scenario }) => positions.includes(scenario.position))
    .every((curve) => peakStateOf(curve) === "reached" && (curve.summary?.peakDate ?? "") < date);
  return turn && !isSampled(shown) ? t.peak(counted) : t.highest(counted, format.date(date));
}

/** Where every draw is highest at its end, the plain way to put it is the value on that date. */
function figureOf({ figure, scenario, change }: Finding, shown: ShownChart): Finding["figure"] {
  const own = estimatesFor(shown, scenario.position);
  const endsHighest = own?.figures.peakAtHorizon.probability === 1;
  const final = own?.difference?.final.absolute;
  const isFinal = !change || JSON.stringify(final) === JSON.stringify(change.absolute);
  return endsHighest && isFinal ? "FINAL" : figure;
}

/** The finding in one sentence with its interval. Empty without one, or with its scenario hidden. */
export function headlineOf(shown: ShownChart, reading: Reading): string {
  const { report, locale, format } = reading;
  const t = messages[locale].finding;
  const finding = shown.chart.estimates?.finding;
  const estimate = finding?.change?.absolute ?? finding?.value;
  if (!finding || !estimate?.spread || !estimatesFor(shown, finding.scenario.position)) return "";

  const {
    scenario: { name, position },
    direction,
    date,
  } = finding;
  const { central, spread } = estimate;
  const positions = direction ? [0, position] : [position];
  const what = describeFigure(
    { figure: figureOf(finding, shown), date, positions },
    shown,
    reading,
  );
  const amount = (value: number, ends: typeof spread, write: (end: number) => string): string =>
    `${write(value)} ${t.interval(rangeOf(ends, write, reading) ?? "")}`;
  if (!direction) return `${t.level(name, what, amount(central, spread, format.number))}.`;

  const reversed = { lower: -spread.upper, upper: -spread.lower };
  const unclear = t.unclear(name, what, amount(central, spread, format.difference));
  // Draws that are off centre can all lie on the other side of 0 from the central run.
  const clause = {
    HIGHER: central > 0 ? t.higher(name, what, amount(central, spread, format.number)) : unclear,
    LOWER: central < 0 ? t.lower(name, what, amount(-central, reversed, format.number)) : unclear,
    SAME: t.same(name, what),
    UNCLEAR: unclear,
  }[direction];
  return `${t.against(report.scenarios[0]?.name ?? "")} ${clause}.`;
}
