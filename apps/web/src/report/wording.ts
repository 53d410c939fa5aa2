import { messages } from "./messages.ts";
import type { Reading } from "./reading.ts";
import type { Change } from "./report.ts";

export function describeChange(change: Change, { locale, format }: Reading): string {
  const t = messages[locale].change;
  const { parameter, set, scale, from, until, rampDays, trigger } = change;
  const effect = set === null ? `× ${format.precise(scale)}` : `= ${format.precise(set)}`;
  const parts = [
    `${parameter} ${effect} ${t.from(format.date(from))}`,
    rampDays && t.ramp(format.precise(rampDays)),
    trigger && t.above(trigger.output, format.precise(trigger.above)),
    trigger?.releaseBelow != null && t.below(format.precise(trigger.releaseBelow)),
    until && t.lifted(format.date(until)),
  ];
  return parts.filter(Boolean).join(", ");
}

export function warningsOf({ report, locale, translate }: Reading): string[] {
  const t = messages[locale];
  const known: Partial<Record<string, string>> = t.warnings;
  return report.warnings.map(({ code, message, scenario }) =>
    code === "POPULATION_MISMATCH" && scenario
      ? t.populationMismatch(scenario.name, scenario.region.name)
      : (known[code] ?? translate(message)),
  );
}
