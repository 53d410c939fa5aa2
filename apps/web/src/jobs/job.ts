import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const JobStatusFields = graphql(`
  fragment JobStatus on Job {
    id
    state
    progress
    failure
  }
`);

export type JobStatus = ResultOf<typeof JobStatusFields>;

export function hasEnded({ state }: Pick<JobStatus, "state">): boolean {
  return state !== "QUEUED" && state !== "RUNNING";
}
