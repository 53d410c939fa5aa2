// Makes a checkout ready: installs what the lockfile asks for, then runs one Turborepo task.
// It imports nothing from node_modules, which a fresh clone doesn't have.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {void} */
function installIfOutdated() {
  const stamp = path.join(root, "node_modules", ".installed-lockfile");
  const lockfile = fs.readFileSync(path.join(root, "package-lock.json"));
  const hash = createHash("sha256").update(lockfile).digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;
  console.log("Installing dependencies…");
  // No dependency needs its install script, and our own `prepare` would start this again.
  run("npm", ["install", "--no-save", "--include=dev", "--ignore-scripts", "--loglevel=error"]);
  fs.writeFileSync(stamp, hash);
}

const task = process.argv[2] ?? "build";
installIfOutdated();
const turbo = path.join(root, "node_modules", "turbo", "bin", "turbo");
run(process.execPath, [turbo, "run", task, "--output-logs=errors-only"]);
