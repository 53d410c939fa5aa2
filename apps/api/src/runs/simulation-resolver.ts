import { InputError } from "@cenario/model";
import { datesFrom } from "@cenario/model/calendar";
import { catalogue } from "@cenario/model/catalogue";
import { DEFAULT_DRAWS, UNCERTAINTY_LIMITS } from "@cenario/model/uncertainty";
import type { ComplexityEstimator } from "graphql-query-complexity";
import { anyone } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { Arg, Args, Ctx, Query, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { LIMITS } from "../guards/limits.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { findItem } from "../items/load.ts";
import { modelKind } from "../models/kind.ts";
import { getModelVersion } from "../models/versions.ts";
import { course } from "../scenarios/course.ts";
import { engineScenario } from "../scenarios/resolved.ts";
import { engineUncertainty } from "../scenarios/uncertainty.ts";
import { parseInput } from "../validation.ts";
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

async function documentOf(context: Context, id: string): Promise<string> {
  const builtIn = catalogue.find((entry) => entry.id === id);
  if (builtIn) return builtIn.document;
  const model = await findItem(context, modelKind, id);
  if (!model) {
    const ids = catalogue.map((entry) => entry.id).join(", ");
    throw new InputError(
      "model",
      `There is no model ${quoted(id)} that you can see. The catalogue has ${ids}.`,
    );
  }
  return (await getModelVersion(context, id, model.version)).document;
}

@Resolver(() => SimulationType)
export class SimulationResolver {
  @Query(() => SimulationType, anyone, "Runs a model and stores nothing. It needs no account.", {
    complexity: simulationCost,
  })
  async simulate(
    @Arg("input", () => SimulationInput, "What to run.") input: SimulationInput,
    @Ctx() context: Context,
  ): Promise<Result> {
    const stated = parseInput(course, input);
    return computeResult(context, {
      document: await documentOf(context, input.model),
      scenario: engineScenario(stated),
      uncertainty: stated.uncertainty && engineUncertainty(stated.uncertainty),
    });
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
