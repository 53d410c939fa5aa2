import { datesFrom } from "@cenario/model/calendar";
import { anyone } from "../access/rules.ts";
import { readableRuns } from "../access/scopes.ts";
import type { Context } from "../context.ts";
import {
  Args,
  Ctx,
  ID,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import { queryPage, type Page, type PageArgs } from "../graphql/pages.ts";
import { DateScalar } from "../graphql/scalars.ts";
import { IdArg, Paging } from "../items/arguments.ts";
import { getItem } from "../items/load.ts";
import { scenarioKind, type StoredScenario } from "../scenarios/kind.ts";
import { ScenarioType } from "../scenarios/types.ts";
import { parseView, seriesOf, type Series } from "./series.ts";
import { findRun, loadResult, withoutValues, type Run } from "./store.ts";
import { RunConnection, RunType, SeriesArgs, SeriesType } from "./types.ts";

@Resolver(() => RunType)
export class RunResolver {
  @Query(() => RunType, anyone, "A stored run, or null if you can't see it.", { nullable: true })
  run(@IdArg() id: string, @Ctx() context: Context): Promise<Run | null> {
    return findRun(context, id);
  }

  @Query(() => RunConnection, anyone, "The stored runs that you can see.")
  runs(
    @Paging() args: PageArgs,
    @OptionalArg("scenarioId", () => ID, "Only this scenario's.") scenarioId: string | null,
    @OptionalArg("hash", () => String, "Only those with this hash.") hash: string | null,
    @Ctx() { db, viewer }: Context,
  ): Promise<Page<Run>> {
    const where = {
      scenarioId: scenarioId ?? undefined,
      hash: hash ?? undefined,
      ...readableRuns(viewer),
    };
    return queryPage(
      args,
      (window) =>
        db.run.findMany({ ...window, where: { ...window.where, ...where }, omit: withoutValues }),
      () => db.run.count({ where }),
    );
  }

  @Resolved(() => ScenarioType, "Its scenario, which may have changed since.")
  scenario(@Root() { scenarioId }: Run, @Ctx() context: Context): Promise<StoredScenario> {
    return getItem(context, scenarioKind, scenarioId);
  }

  @Resolved(() => [DateScalar], "Every day from the start to the horizon.")
  dates(@Root() { start, days }: Run): string[] {
    return datesFrom(start, days + 1);
  }

  @Resolved(() => [SeriesType], "Its outputs.")
  async series(
    @Root() run: Run,
    @Args(() => SeriesArgs) args: SeriesArgs,
    @Ctx() context: Context,
  ): Promise<Series[]> {
    return seriesOf(await loadResult(context, run), args.outputs, parseView(args));
  }
}
