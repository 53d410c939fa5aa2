import { Command } from "commander";
import { withTableFlags, type TableFlags } from "./table-flags.ts";

export const tidyCommand = withTableFlags(new Command("tidy"))
  .description("print the series that importing a data file would store, as CSV")
  .argument("<file>", "CSV, TSV or xlsx, gzipped or not")
  .action(async (file: string, flags: TableFlags) => {
    const { printTidy } = await import("./tidy-print.ts");
    await printTidy(file, flags);
  });
