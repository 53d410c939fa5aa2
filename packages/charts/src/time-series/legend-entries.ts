import { COLORS } from "../colors.ts";
import type { LegendEntry } from "../marks/legend.tsx";
import { penOrInk } from "./readings.ts";
import type { TimeSeries } from "./time-series.ts";

/** Observations, and each band once however many lines have it. */
export function legendEntries({ lines, observed = [] }: TimeSeries): LegendEntry[] {
  const depths = new Map(
    lines.flatMap(({ bands = [] }) => bands.map(({ label }, index) => [label, index + 1] as const)),
  );
  return [
    ...observed.map(({ label, pen, hollow }): LegendEntry => ({
      label,
      color: penOrInk(pen).color,
      symbol: hollow ? "ring" : "dot",
    })),
    ...[...depths].map(([label, depth]): LegendEntry => ({
      label,
      depth,
      color: COLORS.muted,
      symbol: "band",
    })),
  ];
}
