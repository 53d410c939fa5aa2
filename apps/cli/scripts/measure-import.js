// Measures importing a made-up national file by upload and by command, on Linux, in a built checkout.
// Usage: npx tsx apps/cli/scripts/measure-import.js DAYS
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { writeNationalFile } from "../../../packages/tables/scripts/national-file.ts";
import { signUp } from "../../../tests/support/client.ts";
import { launch, serve, temporaryFolder } from "../../../tests/support/command.ts";

/** @returns {{ cpuSeconds: number, peakMB: number } | undefined} nothing once the process has ended */
function usageOf(pid) {
  try {
    const [user, system] = fs
      .readFileSync(`/proc/${pid}/stat`, "utf8")
      .split(") ")[1]
      .split(" ")
      .slice(11, 13);
    const [, peak] = /VmHWM:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"));
    return { cpuSeconds: (Number(user) + Number(system)) / 100, peakMB: Math.round(peak / 1000) };
  } catch {
    return undefined;
  }
}

async function byUpload(server, file) {
  const owner = await signUp(server, "Owner");
  const before = usageOf(server.pid);
  const response = await owner.fetch(`/uploads?teamId=${owner.teamId}&name=national.csv`, {
    method: "POST",
    headers: { "content-type": "application/octet-stream" },
    body: await fs.openAsBlob(file),
  });
  const { id } = await response.json();
  const { startImport } = await owner.request(`mutation { startImport(uploadId: "${id}") { id } }`);
  let slowestMs = 0;
  for (;;) {
    const began = performance.now();
    const { job } = await owner.request(
      `{ job(id: "${startImport.id}") { finishedAt failure importResult { newRegions } } }`,
    );
    slowestMs = Math.max(slowestMs, Math.round(performance.now() - began));
    const { cpuSeconds, peakMB } = usageOf(server.pid);
    if (job.finishedAt)
      return { ...job, cpuSeconds: cpuSeconds - before.cpuSeconds, peakMB, slowestMs };
    await sleep(1_000);
  }
}

async function byCommand(server, file, env) {
  const { teamId } = await signUp(server, "Editor");
  const command = launch(["import", file, "--team", teamId], env);
  let last;
  for (let now = usageOf(command.pid); now; now = usageOf(command.pid))
    last = await sleep(100, now);
  const { stdout, stderr } = await command.ended;
  return { ...last, stderr, summary: stdout.trim().split("\n").at(-1) };
}

const folder = temporaryFolder();
const env = { CENARIO_DATA_DIR: path.join(folder, "data"), CENARIO_SIGN_UP: "open" };
const file = path.join(folder, "national.csv");
writeNationalFile(file, Number(process.argv[2] ?? 180));
const server = await serve(["--no-web"], env);
try {
  console.log("By upload:", await byUpload(server, file));
  console.log("By command:", await byCommand(server, file, env));
} finally {
  await server.stop();
  fs.rmSync(folder, { recursive: true });
}
