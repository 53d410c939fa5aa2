import type { Row } from "../csv.ts";
import type { Projection, Values } from "../projections/projection.ts";

const HEADER = ["region", "date", "series", "kind", "value", "scenario", "model", "reference_date"];

/** A header, and a row for each scenario, output and date, with a column for each statistic. */
export function tidyRows(projections: Projection[]): Row[] {
  const summaries = (["mean", "sd"] as const).filter((type) =>
    projections.some((one) => one[type]),
  );
  const levels = [
    ...new Set(projections.flatMap(({ quantiles }) => quantiles.map(({ level }) => level))),
  ].sort((a, b) => a - b);
  const rows = projections.flatMap((projection) => {
    const { location, dates, target, kind, central, scenario, model, referenceDate } = projection;
    const statistics: (Values | null | undefined)[] = [
      ...summaries.map((type) => projection[type]),
      ...levels.map((level) => projection.quantiles.find((one) => one.level === level)?.values),
    ];
    return dates.map((date, at) => [
      ...[location, date, target, kind, central?.[at] ?? null, scenario, model, referenceDate],
      ...statistics.map((values) => values?.[at] ?? null),
    ]);
  });
  return [[...HEADER, ...summaries, ...levels.map((level) => `q${level}`)], ...rows];
}
