import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import type { CurveEstimates } from "./fields.ts";
import { messages } from "./messages.ts";

function noticesFor({ scenario: { name }, draws }: CurveEstimates, reading: Reading): string[] {
  if (!draws) return [];
  const { locale, format } = reading;
  const t = messages[locale].notices;
  const { failed, count, offCentre } = draws;
  const reasons = failed.reasons.map(({ reason }) => reading.translate(reason)).join("; ");
  return [
    failed.count > 0 && t.failed(name, format.number(failed.count), format.number(count), reasons),
    offCentre.length > 0 && t.offCentre(name, format.list(offCentre)),
  ].filter((notice) => notice !== false);
}

/** What a reader must know of a chart's bands, or of their absence. */
export function noticesOf({ chart, view, problem }: ShownChart, reading: Reading): string[] {
  const { report, locale, format } = reading;
  const t = messages[locale].notices;
  const shown = report.scenarios.filter(({ position }) => view.scenarios.includes(position));
  if (!shown.some(({ uncertainty }) => uncertainty)) return [];
  if (!chart.estimates) return [problem ? t.uncomputed(problem) : t.withheld];
  const { curves } = chart.estimates;
  const certain = curves.filter(({ draws }) => !draws).map(({ scenario }) => scenario.name);
  return [
    ...curves.flatMap((curve) => noticesFor(curve, reading)),
    ...(certain.length > 0 ? [t.certain(format.list(certain))] : []),
  ];
}
