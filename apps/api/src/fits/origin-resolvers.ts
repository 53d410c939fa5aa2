// Shows a fit wherever its values go: on parameter sets, their children, and reports.
import type { Context } from "../context.ts";
import { Ctx, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { ancestry } from "../items/ancestry.ts";
import type { FitOrigin } from "../parameter-sets/fit-origin.ts";
import { fitsBehind, type FitInUse } from "../parameter-sets/fits-behind.ts";
import { parameterSetKind, type ParameterSet } from "../parameter-sets/kind.ts";
import { ParameterSetType } from "../parameter-sets/types.ts";
import type { ReportScenario } from "../reports/report.ts";
import { ReportParameterSetType, ReportScenarioType } from "../reports/scenario-types.ts";
import { InputValuesType } from "../scenarios/course-types.ts";
import { fedSeries } from "./fed-series.ts";
import { FitInUseType, FitOriginType } from "./types/origin.ts";

const FIT = "The fit that gave its values. Null unless its origin is FIT.";
const FITS_IN_USE = "The fits that its values come from, inherited ones included, with warnings.";

@Resolver(() => ParameterSetType)
export class ParameterSetFitResolver {
  @Resolved(() => FitOriginType, FIT, { nullable: true })
  fit(@Root() set: ParameterSet): FitOrigin | null {
    return set.fit ?? null;
  }

  @Resolved(() => [FitInUseType], FITS_IN_USE)
  async fitsInUse(@Root() { id }: ParameterSet, @Ctx() context: Context): Promise<FitInUse[]> {
    return fitsBehind(await ancestry(context, parameterSetKind, id));
  }

  @Resolved(
    () => [InputValuesType],
    "The series that the first of `fitsInUse` was fed, from its start. Empty if that fit was deleted or is another team's.",
  )
  async fitInputs(@Root() set: ParameterSet, @Ctx() context: Context): Promise<InputValuesType[]> {
    const [nearest] = await this.fitsInUse(set, context);
    return nearest ? fedSeries(context, nearest.fit) : [];
  }
}

@Resolver(() => ReportParameterSetType)
export class ReportParameterSetFitResolver {
  @Resolved(() => FitOriginType, FIT, { nullable: true })
  fit(@Root() set: ReportScenario["parameterSets"][number]): FitOrigin | null {
    return set.fit ?? null;
  }
}

@Resolver(() => ReportScenarioType)
export class ReportScenarioFitResolver {
  @Resolved(() => [FitInUseType], FITS_IN_USE)
  fitsInUse(@Root() { parameterSets, parameters }: ReportScenario): FitInUse[] {
    return fitsBehind(parameterSets, parameters);
  }
}
