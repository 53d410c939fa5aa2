import { InputError } from "@cenario/model";
import { datesFrom } from "@cenario/model/calendar";
import { catalogue } from "@cenario/model/catalogue";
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
import { parseInput } from "../validation.ts";
import { computeResult, type Result } from "./result.ts";
import { parseView, seriesOf, type Series } from "./series.ts";
import { SeriesArgs, SeriesType, SimulationInput, SimulationType } from "./types.ts";

const simulationCost: ComplexityEstimator = ({ args, childComplexity }) => {
  const { days } = args.input as SimulationInput;
  // A horizon out of bounds gets an error of its own, which names it.
  return COMPUTATION_COST + Math.min(Math.max(days, 0), LIMITS.horizonDays) + childComplexity;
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
    const scenario = engineScenario(parseInput(course, input));
    return computeResult(context, { document: await documentOf(context, input.model), scenario });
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
