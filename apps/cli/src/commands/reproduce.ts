import { Command } from "commander";

export const reproduceCommand = new Command("reproduce")
  .description("print the built-in studies' published and recomputed figures, as Markdown")
  .option("--data <folder>", "load these observations first, as `serve --data` does")
  .action(async ({ data }: { data?: string }) => {
    const { runReproduce } = await import("./reproduce-run.ts");
    await runReproduce(data);
  });
