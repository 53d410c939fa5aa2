import type { Concept } from "../concept.ts";
import { fitJob } from "./job-kind.ts";
import {
  ParameterSetFitResolver,
  ReportParameterSetFitResolver,
  ReportScenarioFitResolver,
} from "./origin-resolvers.ts";
import { ReportFitResolver, ReportFitsResolver } from "./report-resolver.ts";
import { FitResolver, JobFitResolver } from "./resolver.ts";

export const fits: Concept = {
  resolvers: [
    FitResolver,
    JobFitResolver,
    ParameterSetFitResolver,
    ReportParameterSetFitResolver,
    ReportScenarioFitResolver,
    ReportFitResolver,
    ReportFitsResolver,
  ],
  jobKinds: [fitJob],
};
