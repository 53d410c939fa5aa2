import type { FitHooks, FitPhase } from "@cenario/model/fit";
import type { ReportProgress } from "../compute/progress.ts";
import type { ParameterValues } from "../parameter-sets/kind.ts";
import { listed } from "./results.ts";

const MOST_STEPS = 100;

/** The `detail` of a fit's progress. */
export interface Convergence {
  phase: FitPhase;
  evaluations: number;
  parameters: ParameterValues;
  steps: { evaluations: number; objectiveValue: number }[];
}

/** Reports carry all the steps so far, so that one who looks late, or seldom, misses none. */
export function watchConvergence(report: ReportProgress): FitHooks {
  let steps: Convergence["steps"] = [];
  return {
    onProgress({ share, phase, evaluations, objective, parameters }) {
      // Each stage begins with no objective, and its own can't be set beside the last one's.
      if (objective === null) steps = [];
      else if (objective !== steps.at(-1)?.objectiveValue)
        steps = [...steps.slice(1 - MOST_STEPS), { evaluations, objectiveValue: objective }];
      const detail: Convergence = { phase, evaluations, parameters: listed(parameters), steps };
      report({ share, detail });
    },
  };
}
