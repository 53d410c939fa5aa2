// Draws are seeded, so no output, quantile or density depends on which others were asked for.
import type { Comparison, Curve, ScenarioResult } from "@cenario/model/uncertainty";
import { isSame } from "../checksum.ts";

/** How much of an output's draws a result tells. */
export type Extent = {
  levels: number[];
  /** Null stands for each scenario's last. */
  densityDates: string[] | null;
  sensitivity: boolean;
};

function withLevels<Each extends Curve>(curve: Each, levels: number[]): Each {
  const { band } = curve;
  if (!band) return curve;
  const quantiles = levels.flatMap(
    (level) => band.quantiles.find((each) => each.level === level) ?? [],
  );
  return { ...curve, band: { ...band, quantiles } };
}

function narrowScenario(result: ScenarioResult, extent: Extent): ScenarioResult {
  const { levels, densityDates } = extent;
  const { series, sensitivity, versusBaseline: versus } = result;
  const isWanted = ({ date }: { date: string }): boolean => densityDates?.includes(date) ?? true;
  return {
    ...result,
    series: series.map(
      (each) => each && { ...withLevels(each, levels), densities: each.densities.filter(isWanted) },
    ),
    sensitivity: extent.sensitivity ? sensitivity : null,
    versusBaseline: versus && {
      ...versus,
      differences: versus.differences.map((each) => each && withLevels(each, levels)),
    },
  };
}

/** The result, cut down to an extent that it covers. */
export function narrow(result: Comparison, extent: Extent): Comparison {
  return { ...result, scenarios: result.scenarios.map((each) => narrowScenario(each, extent)) };
}

function joinScenario(first: ScenarioResult, all: ScenarioResult[]): ScenarioResult {
  const { sensitivity, versusBaseline } = first;
  return {
    ...first,
    series: all.flatMap(({ series }) => series),
    sensitivity: sensitivity && {
      ...sensitivity,
      figures: all.flatMap((each) => each.sensitivity?.figures ?? []),
    },
    versusBaseline: versusBaseline && {
      ...versusBaseline,
      differences: all.flatMap((each) => each.versusBaseline?.differences ?? []),
    },
  };
}

const fateOfDraws = ({ scenarios }: Comparison): unknown =>
  scenarios.map(({ draws, sensitivity }) => [draws, sensitivity?.failedRows]);

/**
 * One result from those of single outputs. Null if a draw failed for some outputs only: drawn
 * together, it would be left out of them all.
 */
export function joinOutputs(results: Comparison[]): Comparison | null {
  const [first, ...others] = results;
  if (!first || others.some((each) => !isSame(fateOfDraws(each), fateOfDraws(first)))) return null;
  const scenarios = first.scenarios.map((scenario, position) =>
    joinScenario(
      scenario,
      results.flatMap((each) => each.scenarios[position] ?? []),
    ),
  );
  return { ...first, scenarios };
}
