import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import type { FitFlags } from "./fit-run.ts";

export const fitCommand = new Command("fit")
  .description("fit a model to data, and print the result as JSON")
  .argument("<job>", "a JSON file, as docs/fitting.md describes")
  .option("--method <id>", "use this method instead of the job's")
  .option("--seed <number>", "use this seed instead of the job's")
  .option("--time-limit <seconds>", "stop after this long, and print the best so far")
  .action(async (file: string, flags: FitFlags) => {
    // Most fits end within a second, a third of which V8 would spend on inlining. Long ones lose nothing.
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
    const { runFit } = await import("./fit-run.ts");
    runFit(file, flags);
  });
