// A real installation to measure: PostgreSQL, a server that computes no jobs, and workers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { connect, openEmbedded } from "@cenario/db";

const COMMAND = fileURLToPath(new URL("../../apps/cli/bin/cenario.js", import.meta.url));

export interface Running {
  pid: number;
  stop(): Promise<unknown>;
}

export interface Installation {
  teamId: string;
  serverPid: number;
  postgresPid: number;
  request<Data>(query: string, variables?: object): Promise<Data>;
  importCsv(text: string): Promise<void>;
  /** Of one thread. */
  startWorker(): Promise<Running>;
  /** What a job's rows take once it has ended, without indexes and dead rows. */
  bytesOf(jobId: string): Promise<number>;
  close(): Promise<void>;
}

/** Runs the command until it prints a line that matches, and gives the match's first group. */
async function start(
  args: string[],
  env: NodeJS.ProcessEnv,
  ready: RegExp,
): Promise<Running & { said: string; ended: Promise<unknown> }> {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    env: { ...process.env, ...env },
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

export async function startInstallation(): Promise<Installation> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cenario-bench-"));
  const postgres = await openEmbedded(folder);
  const env = {
    ...{ DATABASE_URL: postgres.url, HOST: "127.0.0.1", PORT: "0" },
    ...{ CENARIO_SIGN_UP: "open", CENARIO_THREADS: "1" },
  };
  const server = await start(["serve", "--no-web", "--no-worker"], env, /running at (\S+)/);
  const database = connect(postgres.url, console.error);
  const request = clientOf(server.said);
  await request(
    'mutation { signUp(input: { name: "Bench", email: "bench@example.org", password: "a long bench password" }) { id } }',
  );
  const [team] = (await request<{ teams: [{ id: string }] }>("{ teams { id } }")).teams;
  const pidFile = path.join(folder, "postgres/data/postmaster.pid");

  return {
    teamId: team.id,
    serverPid: server.pid,
    postgresPid: parseInt(fs.readFileSync(pidFile, "utf8")),
    request,
    async importCsv(text) {
      const file = path.join(folder, "regions.csv");
      fs.writeFileSync(file, text);
      const command = await start(["import", file, "--team", team.id], env, /\S/);
      await command.ended;
    },
    startWorker: () => start(["worker"], env, /waiting for jobs/),
    async bytesOf(id) {
      const [{ bytes }] = await database.prisma.$queryRaw<[{ bytes: number }]>`
        SELECT (pg_column_size(input) + pg_column_size(result)
          + (SELECT sum(pg_column_size(part.*)) FROM "JobPart" part WHERE "jobId" = ${id})
          + (SELECT sum(pg_column_size(used.*)) FROM "FitDataset" used WHERE "jobId" = ${id})
        )::float AS bytes FROM "Job" WHERE id = ${id}`;
      return bytes;
    },
    async close() {
      await Promise.all([server.stop(), database.close()]);
      await postgres.close();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
