import { HUB_LEVELS } from "@cenario/model/scores";
import type { ExportFormat, Results } from "@cenario/tables";
import type { FrozenTarget } from "../overlays/frozen.ts";
import { targetsOf } from "../overlays/match.ts";
import type { Snapshot } from "../reports/snapshot.ts";

type Quantiles = FrozenTarget["quantiles"];

function quantilesOf({ quantiles, median }: FrozenTarget, format: ExportFormat): Quantiles {
  const hasLevel = (wanted: number): boolean => quantiles.some(({ level }) => level === wanted);
  const all = median && !hasLevel(0.5) ? [...quantiles, { level: 0.5, values: median }] : quantiles;
  if (format !== "hubverse") return all;
  return HUB_LEVELS.every((wanted) => all.some(({ level }) => level === wanted)) ? all : [];
}

/** Overlaid projections as further scenarios: one entry a target, since each has its own dates. */
export function projectedResults(snapshot: Snapshot, format: ExportFormat): Results["scenarios"] {
  const names = [...snapshot.scenarios, ...snapshot.projections].map(({ name }) => name);
  return snapshot.projections.flatMap((projection, position) => {
    const { name, model, region, referenceDate } = projection;
    const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
    const heading = {
      name: isRepeated ? `${name} (${snapshot.scenarios.length + position + 1})` : name,
      model,
      region: region.code ?? region.name,
      referenceDate,
    };
    return targetsOf(snapshot, projection).flatMap((target) => {
      const { kind, measure, dates, central, mean, sd } = target;
      if (!kind) return [];
      // Hubverse output would pass the central run of an uncertain target off as its mean.
      const hasValues = format !== "hubverse" || target.quantiles.length === 0;
      const output = {
        name: target.name,
        kind,
        measure,
        values: hasValues && central ? central : dates.map(() => null),
        mean: mean ?? undefined,
        sd: sd ?? undefined,
        quantiles: quantilesOf(target, format),
      };
      return [{ ...heading, dates, outputs: [output] }];
    });
  });
}

export function projectionCredits({ projections }: Snapshot): string[] {
  return projections.map(
    ({ name, credit, source, licence }) =>
      `${name}: ${[credit || source, licence].filter(Boolean).join(". ")}`,
  );
}
