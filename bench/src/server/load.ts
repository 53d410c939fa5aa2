import autocannon from "autocannon";
import { number, type Row } from "../report.ts";
import { BRAZIL_PAGE, createBrazil, WITH_BANDS } from "./brazil.ts";
import type { Installation } from "../installation.ts";

const CONNECTIONS = 50;
const [WARM_UP_SECONDS, SECONDS] = [2, 8];
const TARGET_P99_MS = 100;

interface Call {
  url: string;
  method?: "POST";
  headers?: Record<string, string>;
  body?: string;
}

async function underLoad(work: string, call: Call, target: number): Promise<Row> {
  // GraphQL's errors come with a 200, and would be counted as answers.
  const sample = await (await fetch(call.url, call)).text();
  if (/^\{("errors"|"data":\{"\w+":null)/.test(sample)) throw new Error(`${work}: ${sample}`);
  const headers = { ...call.headers, "accept-encoding": "gzip" };
  const options = { ...call, headers, connections: CONNECTIONS };
  await autocannon({ ...options, duration: WARM_UP_SECONDS });
  const result = await autocannon({ ...options, duration: SECONDS });
  const perSecond = result["2xx"] / result.duration;
  const failed = result.errors + result.non2xx;
  return {
    work,
    figure: `${number(perSecond)} a second, p99 ${result.latency.p99} ms${failed ? `, ${failed} failed` : ""}`,
    target: `${number(target)}, p99 under ${TARGET_P99_MS} ms`,
    met: perSecond >= target && result.latency.p99 < TARGET_P99_MS && failed === 0,
  };
}

export async function* measureLoad(server: Installation): AsyncGenerator<Row> {
  const asking = (id: string, headers = {}): Call => ({
    url: `${server.url}/graphql`,
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ query: WITH_BANDS, variables: { id } }),
  });
  const asMember = asking(await createBrazil(server, 0), {
    authorization: `Bearer ${server.token}`,
  });
  const asStranger = asking("brazil-relaxed-isolation");
  yield underLoad("that comparison, stored and public, 50 connections", asStranger, 1000);
  yield underLoad("the same, private, with an API token", asMember, 1000);
  yield underLoad("its published page", { url: server.url + BRAZIL_PAGE }, 500);
}
