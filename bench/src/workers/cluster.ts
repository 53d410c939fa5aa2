// PostgreSQL, a server that computes no jobs, and workers of one thread each.
import fs from "node:fs";
import path from "node:path";
import { connect, openEmbedded } from "@cenario/db";
import { start, startInstallation, type Installation, type Running } from "../installation.ts";
import { SCRATCH } from "../programs.ts";

export interface Cluster extends Pick<Installation, "teamId" | "request"> {
  serverPid: number;
  postgresPid: number;
  importCsv(text: string): Promise<void>;
  startWorker(): Promise<Running>;
  /** What a job's rows take once it has ended, without indexes and dead rows. */
  bytesOf(jobId: string): Promise<number>;
  close(): Promise<void>;
}

export async function startCluster(): Promise<Cluster> {
  const folder = fs.mkdtempSync(path.join(SCRATCH, "cluster-"));
  const postgres = await openEmbedded(folder);
  const settings = { DATABASE_URL: postgres.url, CENARIO_THREADS: "1" };
  const server = await startInstallation(["--no-web", "--no-worker"], settings);
  const database = connect(postgres.url, console.error);
  const pidFile = path.join(folder, "postgres/data/postmaster.pid");

  return {
    teamId: server.teamId,
    request: server.request,
    serverPid: server.pid,
    postgresPid: parseInt(fs.readFileSync(pidFile, "utf8")),
    async importCsv(text) {
      const file = path.join(folder, "regions.csv");
      fs.writeFileSync(file, text);
      const command = await start(["import", file, "--team", server.teamId], settings, /\S/);
      await command.ended;
    },
    startWorker: () => start(["worker"], settings, /waiting for jobs/),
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
    },
  };
}
