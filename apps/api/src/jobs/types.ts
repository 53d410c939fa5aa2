import type { JobState } from "@cenario/db";
import { enumType, Field, ID, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { InstantScalar } from "../graphql/scalars.ts";

export const JobStateEnum = enumType<JobState>("JobState", "How far a job has come.", {
  QUEUED: "It waits for a worker.",
  RUNNING: "It is being computed.",
  SUCCEEDED: "Its result is stored.",
  FAILED: "It stopped for the reason in `failure`, and stored nothing.",
  CANCELLED: "Someone stopped it, and it stored nothing.",
});

@ObjectType("Job", "Long work, such as a fit or an import. Only its team sees it.")
export class JobType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(() => String, "What it does, such as `fit`, `import` or `draws`.")
  kind!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => JobStateEnum, "How far it has come.")
  state!: JobState;

  @OptionalField(() => String, "Why it failed, if it did.")
  failure!: string | null;

  @Field(() => Int, "The computing time that it may use, over all workers.")
  budgetSeconds!: number;

  @Field(() => InstantScalar, "When it was asked for.")
  createdAt!: Date;

  @OptionalField(() => InstantScalar, "When a worker took it up.")
  startedAt!: Date | null;

  @OptionalField(() => InstantScalar, "When it ended.")
  finishedAt!: Date | null;
}

export const JobConnection = connectionOf("Job", () => JobType);
