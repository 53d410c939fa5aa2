import { quoted } from "../errors.ts";
import { differingAssumptions, type Subject } from "./assumptions.ts";
import type { Report, ReportScenario } from "./report.ts";

export type WarningCode =
  | "DIFFERENT_REGIONS"
  | "DIFFERENT_MODELS"
  | "DIFFERENT_DATA"
  | "DIFFERENT_DATES"
  | "POPULATION_MISMATCH";

export interface ReportWarning {
  code: WarningCode;
  message: string;
  scenario?: ReportScenario;
}

const UNLIKE: (ReportWarning & { subjects: Subject[] })[] = [
  {
    subjects: ["REGION"],
    code: "DIFFERENT_REGIONS",
    message: "The scenarios are set in different regions, so their counts aren't like for like.",
  },
  {
    subjects: ["MODEL"],
    code: "DIFFERENT_MODELS",
    message:
      "The scenarios use different models, so a difference may come from the models and not from the measures.",
  },
  {
    subjects: ["DATA"],
    code: "DIFFERENT_DATA",
    message: "The scenarios are drawn against different observations.",
  },
  {
    subjects: ["START", "HORIZON"],
    code: "DIFFERENT_DATES",
    message:
      "The scenarios cover different dates, so their peaks and totals are of different periods.",
  },
];

/** Estimates of one region's population differ by less than this share. */
const POPULATION_LEEWAY = 0.1;

export function warningsOf(report: Report): ReportWarning[] {
  const differing = differingAssumptions(report).map(({ subject }) => subject);
  return [
    ...UNLIKE.filter(({ subjects }) => subjects.some((subject) => differing.includes(subject))),
    ...report.scenarios.flatMap(populationMismatch),
  ];
}

/** The usual cause is a parameter set inherited from a larger region, population and all. */
function populationMismatch(scenario: ReportScenario): ReportWarning[] {
  const { name, population: used, region } = scenario;
  if (!used || !region.population || Math.abs(used / region.population - 1) <= POPULATION_LEEWAY)
    return [];
  const [modelled, actual] = [used, region.population].map((count) => count.toLocaleString("en"));
  const message = `${quoted(name)} models ${modelled} people, but ${region.name} has ${actual}.`;
  return [{ code: "POPULATION_MISMATCH", message, scenario }];
}
