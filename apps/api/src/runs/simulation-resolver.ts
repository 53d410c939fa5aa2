import { datesFrom } from "@cenario/model/calendar";
import { DEFAULT_DRAWS, UNCERTAINTY_LIMITS } from "@cenario/model/uncertainty";
import type { ComplexityEstimator } from "graphql-query-complexity";
import { anyone } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { Arg, Args, Ctx, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { LIMITS } from "../guards/limits.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { givenInputs } from "./given-inputs.ts";
import { computeResult, type Result } from "./result.ts";
import { parseView, seriesOf, type Series } from "./series.ts";
import { SeriesArgs, SeriesType, SimulationInput, SimulationType } from "./types.ts";

const DRAWN_DAYS_PER_COST = 1_000;

// A value out of bounds gets an error of its own, which names it.
const within = (value: number, most: number): number => (value < 0 || value > most ? 0 : value);

const simulationCost: ComplexityEstimator = ({ args, childComplexity }) => {
  const { days, uncertainty } = args.input as SimulationInput;
  const horizon = within(days, LIMITS.horizonDays);
  const draws = within(uncertainty?.draws ?? DEFAULT_DRAWS, UNCERTAINTY_LIMITS.draws);
  const drawing = uncertainty ? COMPUTATION_COST + (draws * horizon) / DRAWN_DAYS_PER_COST : 0;
  return COMPUTATION_COST + horizon + drawing + childComplexity;
};

@Resolver(() => SimulationType)
export class SimulationResolver {
  @Query(() => SimulationType, anyone, "Runs a model and stores nothing. It needs no account.", {
    complexity: simulationCost,
  })
  async simulate(
    @Arg("input", () => SimulationInput, "What to run.") input: SimulationInput,
    @Ctx() context: Context,
  ): Promise<Result> {
    return computeResult(context, await givenInputs(context, input));
  }

  @Resolved(() => [DateScalar], "Every day from the start to the horizon.")
  dates(@Root() { start, days }: Result): string[] {
    return datesFrom(start, days + 1);
  }

  @Resolved(() => [SeriesType], "Its outputs.")
  series(@Root() result: Result, @Args(() => SeriesArgs) args: SeriesArgs): Series[] {
    return seriesOf(result, args.outputs, parseView(args));
  }
}
