import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, vi } from "vitest";
import { follow, freePort, ROOT, temporaryFolder } from "./command.ts";

export const hasNginx = spawnSync("nginx", ["-v"]).status === 0;

const BUFFERS = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];

/** nginx on loopback before `servers`, with only the addresses of deploy/nginx.conf replaced. */
export async function startNginx(servers) {
  const folder = temporaryFolder();
  const address = `127.0.0.1:${await freePort()}`;
  const upstream = servers.map(({ url }) => `server ${new URL(url).host};`).join("\n");
  const supplied = fs.readFileSync(path.join(ROOT, "deploy/nginx.conf"), "utf8");
  const [ours, theirs] = ["listen 3000;", "server server:3000;"];
  if (!supplied.includes(ours) || !supplied.includes(theirs))
    throw new Error("deploy/nginx.conf has other addresses than this test replaces.");
  fs.writeFileSync(
    path.join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {}
    http {
      access_log off;
      ${BUFFERS.map((name) => `${name}_temp_path ${name};`).join("\n")}
      ${supplied.replace(ours, `listen ${address};`).replace(theirs, upstream)}
    }`,
  );
  const nginx = follow(spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]));
  afterAll(async () => {
    await nginx.stop();
    fs.rmSync(folder, { recursive: true });
  });
  const url = `http://${address}`;
  await vi.waitFor(() => fetch(`${url}/healthz`), { timeout: 60_000 });
  return { url };
}
