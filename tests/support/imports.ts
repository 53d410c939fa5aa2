import http from "node:http";
import { afterAll } from "vitest";
import { subscribe } from "./subscribe.ts";

const PREVIEW = `name content problem { message option row column } mapping { rowCount options }
  regions { code from to match { id } basis suggestion { id } outcome }
  series { name kind measure regionCode values } warnings { code rows }`;
const RESULT = "content name newRegions items { id name outcome } warnings { code message }";

export async function upload(member, name, text) {
  const { createUpload } = await member.request(
    "mutation ($teamId: ID!, $name: String!, $text: String) { createUpload(teamId: $teamId, name: $name, text: $text) { id } }",
    { teamId: member.teamId, name, text },
  );
  return createUpload.id;
}

export function post(member, name, body, headers = {}) {
  return member.fetch(`/uploads?${new URLSearchParams({ teamId: member.teamId, name })}`, {
    method: "POST",
    headers: { "content-type": "application/octet-stream", ...headers },
    body,
  });
}

export async function preview(member, uploadId, input = {}) {
  const query = `query ($uploadId: ID!, $input: ImportInput) { importPreview(uploadId: $uploadId, input: $input) { ${PREVIEW} } }`;
  return (await member.request(query, { uploadId, input })).importPreview;
}

/** The job as it ended. */
export async function ended(member, { id }) {
  const query = `subscription ($id: ID!) { job: jobProgress(id: $id) { state failure importResult { ${RESULT} } importPreview { ${PREVIEW} } } }`;
  let last;
  for await (const { data } of subscribe(member, query, { id })) last = data.job;
  return last;
}

export async function runJob(member, mutation, uploadId, input = {}) {
  const query = `mutation ($uploadId: ID!, $input: ImportInput) { job: ${mutation}(uploadId: $uploadId, input: $input) { id } }`;
  return ended(member, (await member.request(query, { uploadId, input })).job);
}

/** The result of an import that must succeed. */
export async function importText(member, name, text, input = {}) {
  const job = await runJob(member, "startImport", await upload(member, name, text), input);
  if (job.failure) throw new Error(job.failure);
  return job.importResult;
}

/** A loopback server of `files`, by name, until the test file ends or it is closed. */
export async function startMirror(files) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    const body = files.get(request.url.slice(1));
    response.writeHead(body ? 200 : 404, { connection: "close" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve));
  afterAll(close);
  return { url: `http://127.0.0.1:${server.address().port}/`, requests, close };
}
