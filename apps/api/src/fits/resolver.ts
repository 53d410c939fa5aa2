import { anyone, inTeam } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { notFound } from "../errors.ts";
import {
  Ctx,
  ID,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import type { Page, PageArgs } from "../graphql/pages.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { IdArg, InputArg, Paging } from "../items/arguments.ts";
import { findItem } from "../items/load.ts";
import {
  findJob,
  getJob,
  listJobs,
  loadJobData,
  loadJobInput,
  loadProgress,
  searchJobs,
  type Job,
} from "../jobs/load.ts";
import { JobType } from "../jobs/types.ts";
import { ModelDefinitionType } from "../models/definition-types.ts";
import { definitionOf, LocaleArg, modelIn } from "../models/definition.ts";
import { parameterSetKind, type ParameterSet } from "../parameter-sets/kind.ts";
import { ParameterSetType } from "../parameter-sets/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import type { Convergence } from "./convergence.ts";
import { fitJob, type DatasetUsed, type FitJobInput, type FitJobResult } from "./job-kind.ts";
import type { FitSettings } from "./plan/settle.ts";
import type { StoredResult } from "./results.ts";
import { previewFit, submitFit } from "./submit.ts";
import { FitChoicesType } from "./types/choices.ts";
import {
  FitConnection,
  FitConvergenceType,
  FitDatasetType,
  FitInputSeriesType,
  FitResultUnion,
  FitSourceType,
  FitType,
  FitWayEnum,
} from "./types/fit.ts";
import { FitInput } from "./types/input.ts";
import { FitSettingsType } from "./types/settings.ts";

async function inputOf(context: Context, { id }: Job): Promise<FitJobInput> {
  const input = await loadJobInput(context, id);
  if (!input) throw notFound("fit", id);
  return input as FitJobInput;
}

async function outcomeOf(context: Context, { id, state }: Job): Promise<FitJobResult | null> {
  const data = state === "SUCCEEDED" ? await loadJobData(context, id) : null;
  return (data?.result ?? null) as FitJobResult | null;
}

const computes = { complexity: COMPUTATION_COST };

@Resolver(() => FitType)
export class FitResolver {
  @Query(() => FitType, anyone, "A fit of one of your teams, or null.", { nullable: true })
  async fit(@IdArg() id: string, @Ctx() context: Context): Promise<Job | null> {
    const job = await findJob(context, id);
    return job?.kind === fitJob.id ? job : null;
  }

  @Query(() => FitConnection, anyone, "Your teams' fits.")
  fits(
    @Paging() args: PageArgs,
    @OptionalArg("teamId", () => ID, "Only this team's.") teamId: string | null,
    @OptionalArg("datasetId", () => ID, "Only those that read it.") datasetId: string | null,
    @OptionalArg("search", () => String, "Only those whose name has each of these words.")
    search: string | null,
    @Ctx() context: Context,
  ): Promise<Page<Job>> {
    const filter = {
      kind: fitJob.id,
      teamId: teamId ?? undefined,
      datasets: datasetId ? { some: { datasetId } } : undefined,
    };
    return search ? searchJobs(context, args, filter, search) : listJobs(context, args, filter);
  }

  @Query(
    () => FitSettingsType,
    inTeam("VIEWER"),
    "The defaults that `startFit` would fill in.",
    computes,
  )
  previewFit(
    @TeamIdArg() teamId: string,
    @InputArg(FitInput) input: FitInput,
    @Ctx() context: Context,
  ): Promise<FitSettings> {
    return previewFit(context, teamId, input);
  }

  @Mutation(
    () => FitType,
    inTeam("EDITOR"),
    "Checks a fit and queues it. Follow it with `jobProgress`.",
    computes,
  )
  async startFit(
    @TeamIdArg() teamId: string,
    @InputArg(FitInput) input: FitInput,
    @Ctx() context: Context,
  ): Promise<Job> {
    return getJob(context, (await submitFit(context, teamId, input)).id);
  }

  @Resolved(() => JobType, "Its state and progress. Cancel or delete a fit through its job.")
  job(@Root() job: Job): Job {
    return job;
  }

  @Resolved(() => FitWayEnum, "Its way of fitting.")
  async way(@Root() job: Job, @Ctx() context: Context): Promise<string> {
    return (await inputOf(context, job)).work.way;
  }

  @Resolved(() => FitSourceType, "Its model.")
  async model(@Root() job: Job, @Ctx() context: Context): Promise<FitSourceType> {
    return (await inputOf(context, job)).model;
  }

  @Resolved(() => ModelDefinitionType, "What that version of the model says.")
  async definition(
    @Root() job: Job,
    @LocaleArg() locale: string | null,
    @Ctx() context: Context,
  ): Promise<ModelDefinitionType> {
    return definitionOf(modelIn((await inputOf(context, job)).model.document, locale));
  }

  @Resolved(() => [FitDatasetType], "The dataset that it fits, or one for each region.")
  async datasets(@Root() job: Job, @Ctx() context: Context): Promise<DatasetUsed[]> {
    return (await inputOf(context, job)).datasets;
  }

  @Resolved(() => [FitInputSeriesType], "The series that were fed to the model.")
  async inputs(@Root() job: Job, @Ctx() context: Context): Promise<FitInputSeriesType[]> {
    return (await inputOf(context, job)).inputs;
  }

  @Resolved(() => ParameterSetType, "The set that it inherits from, as that is now.", {
    nullable: true,
  })
  async inheritedFrom(@Root() job: Job, @Ctx() context: Context): Promise<ParameterSet | null> {
    return findItem(context, parameterSetKind, (await inputOf(context, job)).parent?.id);
  }

  @Resolved(() => FitSettingsType, "What was asked for, with every default filled in.")
  async settings(@Root() job: Job, @Ctx() context: Context): Promise<FitSettings> {
    return (await inputOf(context, job)).settings;
  }

  @Resolved(() => FitChoicesType, "More of what was asked for. Null for older fits.", {
    nullable: true,
  })
  async choices(@Root() job: Job, @Ctx() context: Context): Promise<FitChoicesType | null> {
    return (await inputOf(context, job)).choices ?? null;
  }

  @Resolved(() => FitConvergenceType, "The best so far of the first part under way.", {
    nullable: true,
  })
  async convergence(@Root() job: Job, @Ctx() context: Context): Promise<Convergence | null> {
    if (job.state !== "RUNNING") return null;
    return (await loadProgress(context, job.id)).detail as Convergence | null;
  }

  @Resolved(() => FitResultUnion, "What it found, once its job has succeeded.", { nullable: true })
  async result(@Root() job: Job, @Ctx() context: Context): Promise<StoredResult | null> {
    return (await outcomeOf(context, job))?.result ?? null;
  }

  @Resolved(() => ParameterSetType, "The set that it made, unless that was deleted.", {
    nullable: true,
  })
  async parameterSet(@Root() job: Job, @Ctx() context: Context): Promise<ParameterSet | null> {
    return findItem(context, parameterSetKind, (await outcomeOf(context, job))?.parameterSetId);
  }
}

@Resolver(() => JobType)
export class JobFitResolver {
  @Resolved(() => FitType, "The fit that it computes, if it is one.", { nullable: true })
  fit(@Root() job: Job): Job | null {
    return job.kind === fitJob.id ? job : null;
  }
}
