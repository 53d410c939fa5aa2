import type { Row } from "@cenario/db";
import { InputError } from "@cenario/model";
import { publishers, type Publisher, type PublisherId } from "@cenario/tables";
import { administrator, anyone, inTeam } from "../access/rules.ts";
import { inOwnTeams } from "../access/scopes.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import {
  Arg,
  Ctx,
  ID,
  Mutation,
  OptionalArg,
  Query,
  Resolved,
  Resolver,
  Root,
} from "../graphql/decorators.ts";
import { COMPUTATION_COST } from "../guards/query-cost.ts";
import { IdArg } from "../items/arguments.ts";
import type { JobKind } from "../jobs/kind.ts";
import { getJob, loadJobData, type Job } from "../jobs/load.ts";
import { submitJob } from "../jobs/queue.ts";
import { JobType } from "../jobs/types.ts";
import { TeamIdArg } from "../teams/resolver.ts";
import { changeTeam } from "../transaction.ts";
import { importJob, previewJob, type UploadOrder } from "./jobs.ts";
import { editionOf } from "./plan.ts";
import { ImportPreviewType } from "./preview-types.ts";
import { previewOf, type ImportPreview } from "./preview.ts";
import { pullJob } from "./pull.ts";
import { parseRequest } from "./request.ts";
import {
  ImportInput,
  ImportResultType,
  PublisherIdEnum,
  PublisherType,
  UploadType,
} from "./types.ts";
import { getUpload, inTeamOfUpload, saveUpload, withUploadedFile } from "./uploads.ts";

const BUDGET_SECONDS = 3_600;

const itsEditors = inTeamOfUpload("EDITOR", "uploadId");
const UploadIdArg = (): ParameterDecorator =>
  Arg("uploadId", () => ID, "From `createUpload`, or from POST /uploads.");
const ImportArg = (): ParameterDecorator =>
  OptionalArg("input", () => ImportInput, "Options, choices and credits.");

@Resolver()
export class ImportResolver {
  @Mutation(
    () => UploadType,
    inTeam("EDITOR"),
    "Takes a small file to import. POST a large one to /uploads.",
  )
  createUpload(
    @TeamIdArg() teamId: string,
    @Arg("name", () => String, "The file's name.") name: string,
    @OptionalArg("text", () => String, "Its text.") text: string | null,
    @OptionalArg("base64", () => String, "Or its bytes, in base 64.") base64: string | null,
    @Ctx() context: Context,
  ): Promise<Row.Upload> {
    if ((text == null) === (base64 == null))
      throw new InputError("text", "Give either text or base64.");
    if (base64 != null && /[^\w+/=\s-]/.test(base64))
      throw new InputError("base64", "Is not base 64.");
    const bytes = text == null ? Buffer.from(base64 ?? "", "base64") : Buffer.from(text);
    return saveUpload(context, teamId, { name, size: bytes.length, bytes: [bytes] });
  }

  @Mutation(() => Boolean, inTeamOfUpload("EDITOR"), "Discards an upload.")
  async deleteUpload(@IdArg() id: string, @Ctx() { db }: Context): Promise<true> {
    await db.upload.deleteMany({ where: { id } });
    return true;
  }

  @Query(
    () => ImportPreviewType,
    itsEditors,
    "Reads an upload while you wait, and stores nothing. For a large file, use `startImportPreview`.",
    { complexity: 20 * COMPUTATION_COST },
  )
  async importPreview(
    @UploadIdArg() uploadId: string,
    @ImportArg() input: ImportInput | null,
    @Ctx() context: Context,
  ): Promise<ImportPreview> {
    const order = await orderOf(context, uploadId, input);
    const reading = await withUploadedFile(context, uploadId, (file) =>
      compute(context, "readImport", { file, options: order.request.options }, 0),
    );
    return previewOf(context, order, reading);
  }

  @Mutation(
    () => JobType,
    itsEditors,
    "Reads an upload as a job, whose `importPreview` is the answer.",
  )
  async startImportPreview(
    @UploadIdArg() uploadId: string,
    @ImportArg() input: ImportInput | null,
    @Ctx() context: Context,
  ): Promise<Job> {
    const order = await orderOf(context, uploadId, input);
    return start(context, previewJob, order.teamId, order.fileName, order);
  }

  @Mutation(
    () => JobType,
    itsEditors,
    "Stores all of an upload or nothing, as a job with an `importResult`.",
  )
  async startImport(
    @UploadIdArg() uploadId: string,
    @ImportArg() input: ImportInput | null,
    @Ctx() context: Context,
  ): Promise<Job> {
    const order = await orderOf(context, uploadId, input);
    return start(context, importJob, order.teamId, (await editionOf(context, order)).name, order);
  }

  @Query(
    () => [String],
    inTeam("VIEWER"),
    "The names of a team's imports. Import under one to revise its datasets.",
  )
  async importNames(
    @TeamIdArg() teamId: string,
    @Ctx() { db, viewer }: Context,
  ): Promise<string[]> {
    const groups = await db.dataset.groupBy({
      by: "importName",
      where: { item: { AND: [{ teamId, archived: false }, inOwnTeams(viewer)] } },
      orderBy: { importName: "asc" },
    });
    return groups.flatMap(({ importName }) => importName ?? []);
  }

  @Query(() => [PublisherType], anyone, "Those whose series `startPull` can fetch.")
  publishers(): readonly Publisher[] {
    return publishers;
  }

  @Mutation(
    () => JobType,
    inTeam("EDITOR"),
    "Fetches a publisher's series, as a job with an `importResult`.",
  )
  async startPull(
    @TeamIdArg() teamId: string,
    @Arg("publisher", () => PublisherIdEnum, "Whose.") publisher: PublisherId,
    @Arg(
      "builtIn",
      () => Boolean,
      "For the administrator: stores them for everyone and not for the team, and updates the built-in studies' pages.",
      false,
    )
    builtIn: boolean,
    @Ctx() context: Context,
  ): Promise<Job> {
    if (builtIn) await administrator(context, {});
    const name = publishers.find(({ id }) => id === publisher)?.name ?? publisher;
    return start(context, pullJob, teamId, name, { publisher, builtIn });
  }
}

@Resolver(() => JobType)
export class ImportJobResolver {
  @Resolved(
    () => ImportPreviewType,
    "The answer of a job from `startImportPreview`, once it has succeeded.",
    { nullable: true },
  )
  importPreview(@Root() job: Job, @Ctx() context: Context): Promise<unknown> {
    return resultOf(context, job, [previewJob]);
  }

  @Resolved(() => ImportResultType, "What an import or a pull stored, once it has succeeded.", {
    nullable: true,
  })
  importResult(@Root() job: Job, @Ctx() context: Context): Promise<unknown> {
    return resultOf(context, job, [importJob, pullJob]);
  }
}

async function resultOf(context: Context, job: Job, kinds: { id: string }[]): Promise<unknown> {
  if (job.state !== "SUCCEEDED" || !kinds.some(({ id }) => id === job.kind)) return null;
  return (await loadJobData(context, job.id))?.result;
}

async function orderOf(
  context: Context,
  uploadId: string,
  input: ImportInput | null,
): Promise<UploadOrder> {
  const { teamId, name } = await getUpload(context, uploadId);
  return { teamId, uploadId, fileName: name, request: parseRequest(input) };
}

async function start<Input>(
  context: Context,
  kind: JobKind<Input, object>,
  teamId: string,
  name: string,
  input: Input,
): Promise<Job> {
  const { id } = await changeTeam(context, teamId, (transaction) =>
    submitJob(transaction, kind, {
      teamId,
      name,
      input,
      parts: [{}],
      budgetSeconds: BUDGET_SECONDS,
    }),
  );
  return getJob(context, id);
}
