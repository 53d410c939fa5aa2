import type { Chart, Report } from "../report.ts";

/** From the lowest. Several regions' bands would lie over each other, so then there are none. */
export function occupancyBandsOn(chart: Chart, report: Report): Report["occupancyBands"] {
  const regions = new Set(chart.curves.map(({ scenario }) => scenario.region.id));
  if (regions.size !== 1 || chart.capacities.length !== 1) return [];
  return report.occupancyBands
    .filter(({ capacity }) => capacity === chart.output.capacity)
    .sort((a, b) => a.above - b.above);
}
