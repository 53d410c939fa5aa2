import type { ComplexityEstimator } from "graphql-query-complexity";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import type { SimulationInput } from "../runs/types.ts";
import type { QuestionInput } from "./question-types.ts";

const RUNS_PER_POINT = 20;
/** About the most scenarios that a decision tries, for the central run and with draws. */
const DECISION_TRIALS = { central: 800, withDraws: 200 };
const USUAL = { steps: 21, draws: 1024 };
const MOST_STEPS = 101;

/** Counts the runs that a query's text tells of. The work budget then counts them exactly. */
export const questionCost: ComplexityEstimator = ({ args, childComplexity }) => {
  const { kind, levers, probability } = args.question as Partial<QuestionInput>;
  const stated = (args.input as SimulationInput | undefined)?.uncertainty?.draws;
  const draws = probability == null ? 0 : Math.max(0, stated ?? USUAL.draws);
  // Steps out of bounds get an error of their own, which names them.
  const cells = (levers ?? [])
    .slice(0, 2)
    .map(({ steps }) => Math.min(Math.max(steps ?? USUAL.steps, 0), MOST_STEPS))
    .reduce((product, steps) => product * steps, 1);
  const runs =
    levers && kind !== "decision"
      ? 2 * cells * (1 + draws)
      : DECISION_TRIALS.central + DECISION_TRIALS.withDraws * draws;
  return COMPUTATION_COST + Math.ceil(runs / RUNS_PER_POINT) + childComplexity;
};
