import type { Chart } from "../reports/chart.ts";
import { bedsFor, type Curve } from "../reports/curves.ts";
import { drawInputsOf } from "../scenarios/resolved.ts";
import { USUAL_LEVELS, type DrawRequest } from "./request.ts";

export type Choices = Pick<DrawRequest, "levels" | "densityDates">;

/** Every scenario of the report is in it, so the result's indices are their positions. */
export function estimatesRequest(chart: Chart, choices: Choices = {}): DrawRequest {
  const { report, output, view, per100k, curves } = chart;
  const scenarios = report.scenarios.map((scenario) => {
    const own = curves.find((curve) => curve.scenario === scenario)?.output;
    const beds = own?.capacity ? { [own.capacity]: bedsFor(scenario, own) } : {};
    return { ...drawInputsOf(scenario), population: scenario.population ?? undefined, beds };
  });
  const { levels = [...USUAL_LEVELS], densityDates } = choices;
  return { scenarios, outputs: [output.name], view, per100k, levels, densityDates };
}

/** The curve of that position, or else the first that is uncertain. */
export function sensitiveCurve({ curves }: Chart, position?: number | null): Curve | undefined {
  return curves.find(
    ({ scenario }) => scenario.uncertainty && scenario.position === (position ?? scenario.position),
  );
}

export function sensitivityRequest({ view }: Chart, { scenario, output }: Curve): DrawRequest {
  return {
    scenarios: [drawInputsOf(scenario)],
    outputs: [output.name],
    view,
    levels: [],
    densityDates: [],
    sensitivity: true,
  };
}
