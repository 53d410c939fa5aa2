import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export type Command = [program: string, ...args: string[]];

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PEERS = path.join(ROOT, "bench/peers");
export const CENARIO: Command = [process.execPath, path.join(ROOT, "apps/cli/bin/cenario.js")];

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), "cenario-bench-"));
process.on("exit", () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

export function succeeds([program, ...args]: Command): boolean {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}

export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const files = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return files.find((file) => fs.existsSync(file));
}

/** Runs one of the benchmark's own TypeScript files. */
export function script(file: URL): Command {
  return [process.execPath, "--import", import.meta.resolve("tsx"), fileURLToPath(file)];
}

/** Debian's modules are for its own Python, which need not be the first on the PATH. */
export function pythonWith(module: string): Command | undefined {
  const pythons: Command[] = [
    ["/usr/bin/python3", "-B"],
    ["python3", "-B"],
  ];
  return pythons.find((python) => succeeds([...python, "-c", `import ${module}`]));
}

const PIN: Command = ["taskset", "--cpu-list", `${os.availableParallelism() - 1}`];
export const canPin = succeeds([...PIN, "true"]);

/** With its compiler's and its libraries' threads as well. */
export function onOneCore(command: Command): Command {
  return canPin ? [...PIN, ...command] : command;
}
