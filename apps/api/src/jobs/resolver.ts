import type { JobState, Row } from "@cenario/db";
import { anyone, inTeamOfJob } from "../access/rules.ts";
import type { Context } from "../context.ts";
import {
  Ctx,
  Float,
  ID,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
  Subscription,
} from "../graphql/decorators.ts";
import type { Page, PageArgs } from "../graphql/pages.ts";
import { IdArg, Paging } from "../items/arguments.ts";
import { loadTeam } from "../teams/loaders.ts";
import { TeamType } from "../teams/types.ts";
import { changeTeam } from "../transaction.ts";
import { findJob, followJob, getJob, listJobs, loadProgress, type Job } from "./load.ts";
import { endJob } from "./queue.ts";
import { JobConnection, JobStateEnum, JobType } from "./types.ts";

@Resolver(() => JobType)
export class JobResolver {
  @Query(() => JobType, anyone, "A job of one of your teams, or null.", { nullable: true })
  job(@IdArg() id: string, @Ctx() context: Context): Promise<Job | null> {
    return findJob(context, id);
  }

  @Query(() => JobConnection, anyone, "Your teams' jobs.")
  jobs(
    @Paging() args: PageArgs,
    @OptionalArg("teamId", () => ID, "Only this team's.") teamId: string | null,
    @OptionalArg("kinds", () => [String], "Only those of these kinds.") kinds: string[] | null,
    @OptionalArg("state", () => JobStateEnum, "Only those in this state.") state: JobState | null,
    @Ctx() context: Context,
  ): Promise<Page<Job>> {
    return listJobs(context, args, {
      teamId: teamId ?? undefined,
      kind: kinds ? { in: kinds } : undefined,
      state: state ?? undefined,
    });
  }

  @Resolved(() => Float, "The share that is done, from 0 to 1.")
  async progress(@Root() { id }: Job, @Ctx() context: Context): Promise<number> {
    return (await loadProgress(context, id)).share;
  }

  @Resolved(() => TeamType, "The team that it is for.")
  team(@Root() { teamId }: Job, @Ctx() context: Context): Promise<Row.Team> {
    return loadTeam(context, teamId);
  }

  @Resolved(() => String, "Who asked for it. Null when the installation or its operator did.", {
    nullable: true,
  })
  authorName(@Root() { author }: Job): string | null {
    return author?.name ?? null;
  }

  @Mutation(() => JobType, inTeamOfJob("EDITOR"), "Stops a job. One that has ended stays as it is.")
  async cancelJob(@IdArg() id: string, @Ctx() context: Context): Promise<Job> {
    const { teamId } = await getJob(context, id);
    await changeTeam(context, teamId, (transaction) =>
      endJob(transaction, id, { state: "CANCELLED" }),
    );
    context.loaders.clear();
    return getJob(context, id);
  }

  @Mutation(
    () => Boolean,
    inTeamOfJob("EDITOR"),
    "Stops a job and deletes its record. The items that it made stay.",
  )
  async deleteJob(@IdArg() id: string, @Ctx() context: Context): Promise<true> {
    const { teamId } = await getJob(context, id);
    await changeTeam(context, teamId, ({ db }) => db.job.deleteMany({ where: { id } }));
    return true;
  }

  @Subscription(
    () => JobType,
    inTeamOfJob("VIEWER"),
    "A job now, and each time that it moves on, until it ends.",
    ({ context, args }) => followJob(context as Context, (args as { id: string }).id),
  )
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it declares the argument
  jobProgress(@Root() job: Job, @IdArg() _id: string): Job {
    return job;
  }
}
