import { Command } from "commander";
import type { ImportFlags } from "./import-run.ts";
import { list, pairs, withTableFlags } from "./table-flags.ts";

const command = new Command("import")
  .description("store a file of observations, a file of projections or a bundle for a team")
  .argument("<file>", "CSV, TSV, xlsx or JSON, gzipped or not")
  .option("--team <team>", "its id or name, if there are several")
  .option("--dry-run", "show what would be stored, and store nothing")
  .option("--name <name>", "revises what an earlier import of this name made (the file's name)")
  .option("--dataset <id>", "a dataset to revise, whatever made it")
  .option("--only <region>", "import only this region of the file; repeatable", list)
  .option("--match <region=id>", "the id of the region that one in the file is; repeatable", pairs)
  .option("--new <region>", "make a new region for one in the file; repeatable", list)
  .option("--source <text>", "where the figures come from (the file's name)")
  .option("--credit <text>", "who collected and published them")
  .option("--licence <text>", "the terms of their use");

export const importCommand = withTableFlags(command).action(
  async (file: string, flags: ImportFlags) => {
    const { runImport } = await import("./import-run.ts");
    await runImport(file, flags);
  },
);
