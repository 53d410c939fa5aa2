// A real installation to measure: PostgreSQL, a server, and a signed-in member of a team.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { CENARIO, SCRATCH } from "./programs.ts";

export interface Running {
  pid: number;
  /** The first group of the line that it was awaited by. */
  said: string;
  ended: Promise<unknown>;
  stop(): Promise<unknown>;
}

export interface Installation extends Running {
  url: string;
  teamId: string;
  /** An API token of the team's owner, who also makes each `request`. */
  token: string;
  request: <Data>(query: string, variables?: object) => Promise<Data>;
}

/** Runs the command until it prints a line that matches. */
export async function start(args: string[], settings: object, ready: RegExp): Promise<Running> {
  const [program, ...command] = CENARIO;
  const child = spawn(program, [...command, ...args], {
    env: { PATH: process.env.PATH, ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "close");
  const stop = (): Promise<unknown> => (child.kill(), ended);
  for await (const line of createInterface(child.stdout)) {
    const match = ready.exec(line);
    if (!match) continue;
    child.stdout.resume();
    return { pid: child.pid ?? 0, said: match[1] ?? "", ended, stop };
  }
  throw new Error(`cenario ${args.join(" ")} ended early.`);
}

function clientOf(url: string): Installation["request"] {
  let cookie = "";
  return async <Data>(query: string, variables = {}) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", cookie },
      body: JSON.stringify({ query, variables }),
    });
    cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? cookie;
    const { data, errors } = (await response.json()) as { data: Data; errors?: Error[] };
    if (errors) throw new Error(errors[0]?.message);
    return data;
  };
}

/** On an embedded database of its own, unless the settings name another. */
export async function startInstallation(flags: string[], settings = {}): Promise<Installation> {
  const own = {
    CENARIO_DATA_DIR: fs.mkdtempSync(path.join(SCRATCH, "data-")),
    CENARIO_SIGN_UP: "open",
    HOST: "127.0.0.1",
    PORT: "0",
  };
  const serve = (): Promise<Running> =>
    start(["serve", ...flags], { ...own, ...settings }, /running at (\S+)/);
  // A first start makes the studies, which leaves its threads warm and its memory high.
  await (await serve()).stop();
  const server = await serve();
  const request = clientOf(server.said);
  await request(
    'mutation { signUp(input: { name: "Bench", email: "bench@example.org", password: "a long bench password" }) { id } }',
  );
  const [team] = (await request<{ teams: [{ id: string }] }>("{ teams { id } }")).teams;
  const { made } = await request<{ made: { secret: string } }>(
    'mutation { made: createApiToken(name: "Bench") { secret } }',
  );
  return { ...server, url: server.said, teamId: team.id, token: made.secret, request };
}

/** Gives the new item's id. */
export async function create(server: Installation, type: string, input: object): Promise<string> {
  const { item } = await server.request<{ item: { id: string } }>(
    `mutation ($teamId: ID!, $input: ${type}Input!) { item: create${type}(teamId: $teamId, input: $input) { id } }`,
    { teamId: server.teamId, input },
  );
  return item.id;
}
