// Prisma's CLI downloads its native schema engine unless this variable names a file, although
// `generate` and `format` never run it. It must stay local to this call: with it set,
// `migrate diff` prints nothing and exits 0.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const cli = createRequire(import.meta.url).resolve("prisma/build/index.js");
const schema = fileURLToPath(new URL("../../../prisma", import.meta.url));
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};
const command = process.argv.includes("--format") ? "format" : "generate";

const { status } = spawnSync(process.execPath, [cli, command, "--schema", schema], {
  stdio: "inherit",
  env,
});
process.exit(status ?? 1);
