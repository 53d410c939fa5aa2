import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Outside material, which may be absent. */
export const shared = (file) => path.join(ROOT, "../shared", file);
export const hasShared = fs.existsSync(shared("data"));

export const temporaryFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), "cenario-test-"));

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"]));

/** For root, an account without its privileges. Anyone else has none to give up. */
export const ORDINARY_ACCOUNT =
  process.getuid?.() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : undefined;

const SETTINGS = /^(CENARIO_|DATABASE_URL$|HOST$|PORT$|NODE_ENV$|TEST$|VITEST)/;

/** The environment, with none of the settings of whoever runs the tests. */
export const OWN_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTINGS.test(name))),
  // A port that was ours and is closed, so that no test can reach a real publisher.
  CENARIO_PUBLISHER_MIRROR: `http://127.0.0.1:${await freePort()}/`,
};

/** Starts the built command. */
export function launch(args, env = {}) {
  return follow(
    spawn(process.execPath, [path.join(ROOT, "apps/cli/bin/cenario.js"), ...args], {
      env: { ...OWN_ENV, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    }),
  );
}

/** Collects what a process prints, and stops it when told. */
export function follow(child) {
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));

  /** Resolves with the match once stdout has one. */
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout));
      look();
      child.stdout.on("data", look);
      ended.then(() => reject(new Error(`${child.spawnargs.join(" ")} ended:\n${output.stderr}`)));
    });

  function stop(signal = "SIGTERM") {
    child.kill(signal);
    return ended;
  }
  return { pid: child.pid, output, ended, printed, stop };
}

/** Runs the command to its end, and gives its code, stdout and stderr. */
export const cenario = (args, env = {}) => launch(args, env).ended;

export async function serve(args, env) {
  const command = launch(["serve", ...args], { PORT: "0", ...env });
  const [, url] = await command.printed(/running at (\S+)\n/);
  return { ...command, url };
}
