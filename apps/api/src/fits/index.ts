import type { Concept } from "../concept.ts";
import {
  ParameterSetFitResolver,
  ReportParameterSetFitResolver,
  ReportScenarioFitResolver,
} from "./origin-resolvers.ts";

export const fits: Concept = {
  resolvers: [ParameterSetFitResolver, ReportParameterSetFitResolver, ReportScenarioFitResolver],
  jobKinds: [],
};
