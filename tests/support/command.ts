import { spawn } from "node:child_process";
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

/** A loopback port that was ours and is closed, so that no test can reach a real publisher. */
const NO_MIRROR = await new Promise((resolve) => {
  const server = net.createServer().listen(0, "127.0.0.1", () => {
    const { port } = server.address();
    server.close(() => resolve(`http://127.0.0.1:${port}/`));
  });
});

/** Starts the built command, with none of the settings of whoever runs the tests. */
export function launch(args, env = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(CENARIO_|DATABASE_URL$|HOST$|PORT$|NODE_ENV$|TEST$|VITEST)/.test(name),
  );
  const child = spawn(process.execPath, [path.join(ROOT, "apps/cli/bin/cenario.js"), ...args], {
    env: { ...Object.fromEntries(inherited), CENARIO_PUBLISHER_MIRROR: NO_MIRROR, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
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
      ended.then(() => reject(new Error(`cenario ${args[0]} ended:\n${output.stderr}`)));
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
