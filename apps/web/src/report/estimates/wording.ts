import type { NamedBand } from "@cenario/charts";
import { DEFAULT_DRAWS, DEFAULT_SEED } from "@cenario/model/uncertainty";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import type { Scenario } from "../report.ts";
import type { CurveEstimates, Estimate } from "./fields.ts";
import { messages } from "./messages.ts";

type Uncertainty = NonNullable<Scenario["uncertainty"]>;

const INTERVALS = [
  { share: 0.95, levels: [0.025, 0.975] },
  { share: 0.5, levels: [0.25, 0.75] },
];
/** The inner bands of more curves than this hide each other. */
const MOST_WITH_INNER_BANDS = 3;

export function estimatesFor({ chart }: ShownChart, position: number): CurveEstimates | undefined {
  return chart.estimates?.curves.find(({ scenario }) => scenario.position === position);
}

export function isUncertain({ chart }: ShownChart): boolean {
  return chart.estimates?.curves.some(({ band, difference }) => band ?? difference?.band) ?? false;
}

export function namedBands(
  band: { quantiles: { level: number; values: NamedBand["lower"] }[] } | null | undefined,
  curveCount: number,
  { locale, format }: Reading,
): NamedBand[] {
  const intervals = INTERVALS.slice(0, curveCount > MOST_WITH_INNER_BANDS ? 1 : undefined);
  return intervals.flatMap(({ share, levels }) => {
    const [lower, upper] = levels.map(
      (wanted) => band?.quantiles.find(({ level }) => level === wanted)?.values,
    );
    return lower && upper
      ? { label: messages[locale].band(format.percent(share)), lower, upper }
      : [];
  });
}

export function rangeOf<End>(
  ends: { lower: End; upper: End } | null | undefined,
  write: (end: End) => string,
  { locale }: Reading,
): string | undefined {
  return ends ? messages[locale].range(write(ends.lower), write(ends.upper)) : undefined;
}

/**
 * Paired figures are of the dates that both scenarios have, so they may not be the figure that a
 * table shows. An interval is set only beside the number that it belongs to.
 */
export function spreadAround(
  value: number | null | undefined,
  estimate: Estimate | null | undefined,
): Estimate["spread"] {
  if (value == null || !estimate) return null;
  return Math.abs(estimate.central - value) <= 1e-9 * Math.abs(value) ? estimate.spread : null;
}

/** Rounding must not turn "nearly all" into "all". */
export function describeChance(share: number | null | undefined, { format }: Reading): string {
  if (share != null && share > 0.999 && share < 1) return `>${format.percent(0.999)}`;
  return format.percent(share);
}

export function describeUncertain(uncertainty: Uncertainty, { locale, format }: Reading): string {
  const t = messages[locale].method;
  const { parameters, relative, distributions, fromFit } = uncertainty;
  const shapes = distributions.map((distribution) => {
    const { parameter, kind } = distribution;
    if (kind === "WITHIN") return t.within(parameter, format.percent(distribution.relative));
    const given = (Object.keys(t.shape) as (keyof typeof t.shape)[])
      .filter((name) => distribution[name] !== null)
      .map((name) => `${t.shape[name]} ${format.precise(distribution[name])}`);
    return `${parameter} ${t.kinds[kind]} (${given.join("; ")})`;
  });
  const listed =
    parameters.length > 0 && t.within(format.list(parameters), format.percent(relative));
  return [listed, ...shapes, fromFit && t.fromFit].filter(Boolean).join("; ");
}

export function describeDraws(
  { draws, method, seed }: Pick<Uncertainty, "draws" | "method" | "seed">,
  { locale, format }: Reading,
): string {
  const t = messages[locale].method;
  return t.settings(format.number(draws ?? DEFAULT_DRAWS), t.names[method], seed ?? DEFAULT_SEED);
}
