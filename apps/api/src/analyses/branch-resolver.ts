import { inTeam } from "../access/rules.ts";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  Field,
  ID,
  InputType,
  Mutation,
  OptionalField,
  Resolver,
} from "../graphql/decorators.ts";
import { InputArg } from "../items/arguments.ts";
import type { StoredScenario } from "../scenarios/kind.ts";
import { ScenarioType } from "../scenarios/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { branchScenario } from "./branch.ts";
import { LeverValueInput } from "./lever-types.ts";

@InputType("BranchInput", "How a branch differs from its scenario, and where it goes.")
class BranchInput {
  @Field(() => String, "The name that labels its curve.")
  name!: string;

  @Field(() => [LeverValueInput], "A decision's lever at its answer, or a sweep's at a cell.")
  values!: LeverValueInput[];

  @OptionalField(
    () => ID,
    "A comparison of the team's to add it to. If that and the scenario are public, so is the branch.",
  )
  comparisonId?: string;
}

@Resolver()
export class BranchResolver {
  @Mutation(() => ScenarioType, inTeam("EDITOR"), "Makes a scenario of a lever's value or a cell.")
  branchScenario(
    @Arg("id", () => ID, "The scenario to branch from.") id: string,
    @TeamIdArg() teamId: string,
    @InputArg(BranchInput) input: BranchInput,
    @Ctx() context: Context,
  ): Promise<StoredScenario> {
    return branchScenario(context, id, teamId, input);
  }
}
