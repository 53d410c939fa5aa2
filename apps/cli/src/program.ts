// A command's file only declares it. Its action imports the work, so that each starts quickly.
import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { backupCommand, restoreCommand } from "./commands/backup.ts";
import { fitCommand } from "./commands/fit.ts";
import { importCommand } from "./commands/import.ts";
import { pullCommand } from "./commands/pull.ts";
import { reproduceCommand } from "./commands/reproduce.ts";
import { resetPasswordCommand } from "./commands/reset-password.ts";
import { serveCommand } from "./commands/serve.ts";
import { tidyCommand } from "./commands/tidy.ts";
import { verifyCommand } from "./commands/verify.ts";
import { workerCommand } from "./commands/worker.ts";

export const program = new Command("cenario")
  .description(manifest.description)
  .version(manifest.version);

for (const command of [
  serveCommand,
  tidyCommand,
  fitCommand,
  workerCommand,
  importCommand,
  pullCommand,
  verifyCommand,
  reproduceCommand,
  backupCommand,
  restoreCommand,
  resetPasswordCommand,
]) {
  program.addCommand(command);
}
