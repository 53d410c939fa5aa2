// The engine's result for a chart, with scenarios and outputs in place of their indices and names.
import type { Output } from "@cenario/model";
import type {
  Averted,
  Band,
  CapacityResult,
  Chance,
  Comparison,
  DifferenceResult,
  DrawsReport,
  Finding,
  Method,
  ScenarioResult,
  SeriesResult,
} from "@cenario/model/uncertainty";
import { present } from "../graphql/loader.ts";
import type { Chart } from "../reports/chart.ts";
import type { Curve } from "../reports/curves.ts";
import type { ReportScenario } from "../reports/report.ts";

export type Direction = Extract<Finding, { kind: "difference" }>["direction"];

type CountedAverted = Omit<Averted, "output"> & { output: Output };

interface PairedDifference extends DifferenceResult {
  dates: string[];
  casesAverted: CountedAverted | null;
  deathsAverted: CountedAverted | null;
}

interface CurveEstimates {
  scenario: ReportScenario;
  dates: string[];
  band: Band | null;
  figures: SeriesResult;
  densities: SeriesResult["densities"];
  draws: DrawsReport | null;
  risk: CapacityResult["risk"] | undefined;
  difference: PairedDifference | null;
  beats: { rival: ReportScenario; lower: Chance }[];
}

export interface ChartEstimates {
  curves: CurveEstimates[];
  finding: (Omit<Finding, "scenario"> & { scenario: ReportScenario }) | null;
  pairedMethod: Method | null;
}

function differenceOf({ scenario }: Curve, result: ScenarioResult): PairedDifference | null {
  const versus = result.versusBaseline;
  const difference = versus?.differences[0];
  if (!versus || !difference) return null;
  const counted = (averted: Averted | null): CountedAverted | null => {
    const output = scenario.definition.outputs.find(({ name }) => name === averted?.output);
    return averted && output ? { ...averted, output } : null;
  };
  return {
    ...difference,
    dates: versus.dates,
    casesAverted: counted(versus.averted.cases),
    deathsAverted: counted(versus.averted.deaths),
  };
}

function curveEstimates({ report }: Chart, curve: Curve, drawn: Comparison): CurveEstimates[] {
  const { scenario, output } = curve;
  const result = drawn.scenarios[scenario.position];
  const figures = result?.series[0];
  if (!figures) return [];
  const beats = report.scenarios.flatMap((rival) => {
    const lower = drawn.beats[scenario.position]?.[rival.position];
    return lower ? { rival, lower } : [];
  });
  return [
    {
      scenario,
      dates: result.dates,
      band: figures.band,
      figures,
      densities: figures.densities,
      draws: result.draws,
      risk: result.capacity.find((each) => each.output === output.name)?.risk,
      difference: differenceOf(curve, result),
      beats,
    },
  ];
}

export function estimatesOf(chart: Chart, drawn: Comparison): ChartEstimates {
  const { finding, pairedMethod } = drawn;
  return {
    curves: chart.curves.flatMap((curve) => curveEstimates(chart, curve, drawn)),
    finding: finding && {
      ...finding,
      scenario: present(chart.report.scenarios[finding.scenario], "The finding's scenario"),
    },
    pairedMethod,
  };
}
