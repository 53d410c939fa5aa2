import { Command } from "commander";

export const workerCommand = new Command("worker")
  .description("compute jobs from the queue, beside a server on the same database")
  .addHelpText(
    "after",
    "\nIt reads DATABASE_URL or CENARIO_DATA_DIR as the server does, and CENARIO_THREADS.",
  )
  .action(async () => {
    const { work } = await import("../server/work.ts");
    await work();
  });
