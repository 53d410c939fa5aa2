import type { CalendarDate } from "../../calendar/index.ts";
import type { Chance } from "../survey/figures.ts";
import type { Figure, FigureChange, Finding, ScenarioResult } from "./result.ts";

type DifferenceFinding = Extract<Finding, { kind: "difference" }>;

function directionOf(
  { lower, higher }: FigureChange,
  interval: number,
): DifferenceFinding["direction"] {
  const [down, up] = [lower, higher].map((chance) => chance.probability ?? Number(chance.central));
  const clear = (1 + interval) / 2;
  if (down >= clear) return "lower";
  if (up >= clear) return "higher";
  return down + up === 0 && !lower.central && !higher.central ? "same" : "unclear";
}

function extentOf(
  figure: Figure,
  dates: CalendarDate[],
  peakAtHorizon: Chance,
): Pick<Finding, "figure" | "date" | "atHorizon"> {
  return {
    figure,
    date: dates[dates.length - 1],
    atHorizon: figure === "peak" && peakAtHorizon.central,
  };
}

function differenceFindings(
  results: ScenarioResult[],
  figure: Figure,
  interval: number,
): DifferenceFinding[] {
  return results.flatMap(({ series: [series], versusBaseline }, scenario) => {
    const difference = versusBaseline?.differences[0];
    if (!series || !difference) return [];
    return {
      kind: "difference",
      scenario,
      output: series.output,
      ...extentOf(figure, versusBaseline.dates, difference.peakAtHorizon),
      direction: directionOf(difference[figure], interval),
      change: difference[figure],
      caveats: versusBaseline.caveats,
    };
  });
}

function levelFindings(results: ScenarioResult[], figure: Figure): Finding[] {
  return results.flatMap(({ series: [series], dates }, scenario) => {
    if (!series) return [];
    const extent = extentOf(figure, dates, series.peakAtHorizon);
    return { kind: "level", scenario, output: series.output, ...extent, value: series[figure] };
  });
}

/** The scenario that departs most from the baseline, or the first one's level if none can. */
export function findingOf(
  results: ScenarioResult[],
  figure: Figure,
  interval: number,
): Finding | null {
  const size = ({ change }: DifferenceFinding): number => Math.abs(change.absolute.central);
  const differences = differenceFindings(results, figure, interval).sort(
    (a, b) => size(b) - size(a),
  );
  return differences.at(0) ?? levelFindings(results, figure).at(0) ?? null;
}
