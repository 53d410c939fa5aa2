import { ENGINE_VERSION, InputError } from "@cenario/model";
import { BUILT_IN_TEAM } from "../access/viewer.ts";
import { checksumOf } from "../checksum.ts";
import type { BuiltInClient } from "./client.ts";
import type { Found } from "./observations.ts";
import type { Input } from "./study.ts";

export type FitState =
  | { cause: null; id: string; parameterSetId?: string }
  | { cause: "computing" | "failed"; detail?: string };

interface Fit {
  id: string;
  job: { state: string; failure: string | null };
  parameterSet: { id: string } | null;
}

const FIELDS = "id job { state failure } parameterSet { id }";

/** Starts a fit, unless that very fit of the same data was started before. */
export async function ensureFit(
  client: BuiltInClient,
  input: Input,
  datasets: Found[],
): Promise<FitState> {
  const text = JSON.stringify(input);
  const versions = datasets
    .filter(({ id }) => text.includes(JSON.stringify(id)))
    .map(({ version }) => version);
  const key = `fit-${checksumOf({ input, versions, engine: ENGINE_VERSION })}`;
  try {
    const fit = (await earlierFit(client, key)) ?? (await startFit(client, key, input));
    return await stateOf(client, fit);
  } catch (error) {
    // Whatever data were loaded, the server must start.
    if (error instanceof InputError) return { cause: "failed", detail: error.message };
    throw error;
  }
}

async function earlierFit(client: BuiltInClient, key: string): Promise<Fit | null> {
  const id = await client.recall(key);
  if (!id) return null;
  const source = `query ($id: ID!) { fit(id: $id) { ${FIELDS} } }`;
  return (await client.request<{ fit: Fit | null }>(source, { id })).fit;
}

async function startFit(client: BuiltInClient, key: string, input: Input): Promise<Fit> {
  const { fit } = await client.request<{ fit: Fit }>(
    `mutation ($teamId: ID!, $input: FitInput!) { fit: startFit(teamId: $teamId, input: $input) { ${FIELDS} } }`,
    { teamId: BUILT_IN_TEAM, input },
  );
  await client.remember(key, fit.id);
  return fit;
}

async function stateOf(client: BuiltInClient, { id, job, parameterSet }: Fit): Promise<FitState> {
  if (job.state === "QUEUED" || job.state === "RUNNING") return { cause: "computing" };
  if (job.state !== "SUCCEEDED") return { cause: "failed", detail: job.failure ?? undefined };
  if (parameterSet) await client.share(parameterSet.id);
  return { cause: null, id, parameterSetId: parameterSet?.id };
}
