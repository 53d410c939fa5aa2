import type { Definition } from "./definitions.ts";
import type { Origin, Point } from "./points.ts";

/** Reports what a count should not do. Nothing is mended. */
export function reportIrregularities(
  points: Point[],
  { kind, measure }: Definition,
  { heading, region, warnings }: Origin,
): void {
  if (kind === "index") return;
  points.forEach(({ date, value, row }, at) => {
    const before = points[at - 1]?.value ?? -Infinity;
    const instance = (figures: string | number): { rows: number[]; detail: string } => ({
      rows: [row],
      detail: `${region}, ${date}: ${figures}`,
    });
    if (kind === "cumulative" && value < before) {
      const message = "The cumulative count falls, and was kept as published.";
      warnings.add("falling-cumulative", heading, message, instance(`${before} to ${value}`));
    }
    if (value < 0) {
      const message = "The count is negative, and was kept as published.";
      warnings.add("negative-values", heading, message, instance(value));
    }
    if (measure !== null && !Number.isInteger(value)) {
      const message = 'The count is not whole. If its mark separates thousands, set "decimalMark".';
      warnings.add("fractional-counts", heading, message, instance(value));
    }
  });
}
