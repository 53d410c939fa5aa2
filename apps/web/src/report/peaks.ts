import type { ShownChart } from "./load-charts.ts";
import type { Curve } from "./report.ts";

/**
 * What a curve's highest value is. Only `reached` is a peak: a `rising` curve is highest on its
 * last date and an `opening` one on its first, so the peak may lie outside the dates shown.
 */
export type PeakState = "reached" | "rising" | "opening";

export function peakStateOf({ summary, dates }: Curve): PeakState {
  if (summary?.stillRising) return "rising";
  return summary?.peakDate === dates[0] ? "opening" : "reached";
}

/** A running total only grows, so nothing about it is a peak. */
export function canPeak({ chart, view }: ShownChart): boolean {
  return chart.output.kind !== "CUMULATIVE" || view.quantity === "NEW";
}

/** Every curve has all but died out, so its last value says little and its peak a lot. */
export function isOver({ chart: { curves } }: ShownChart): boolean {
  const highest = Math.max(...curves.map(({ summary }) => summary?.peak ?? 0));
  return curves.every(({ summary }) => Math.abs(summary?.final ?? 0) < 0.001 * highest);
}

/** The highest of a few Saturdays can fall well short of the peak between them. */
export function isSampled({ view }: ShownChart): boolean {
  return view.period === "EPI_WEEK" && view.quantity === "LEVEL";
}

/** A second wave may yet pass the peak of the first. A solver's last digits are no rise. */
export function endsRising({ values, summary }: Curve): boolean {
  const [before = Infinity, last = -Infinity] = values.slice(-2);
  return summary?.stillRising || last - before > 1e-6 * Math.abs(summary?.peak ?? 0);
}

/** Peaks differ meaningfully only if both this curve and the baseline have one. */
export function peakDifferenceOf(curve: Curve, { baseline }: ShownChart): Curve["difference"] {
  const bothPeak = baseline && [curve, baseline].every((each) => peakStateOf(each) === "reached");
  return bothPeak ? curve.difference : null;
}
