import type { PublisherId } from "@cenario/tables";
import { Argument, Command } from "commander";

const PUBLISHERS: PublisherId[] = ["jhu", "dpc", "wcota", "inloco"];

export const pullCommand = new Command("pull")
  .description("fetch the series that the built-in studies need, and bring their pages up to date")
  .addArgument(new Argument("[publishers...]", "all of them, if none is named").choices(PUBLISHERS))
  .option("--team <team>", "store them as this team's private datasets instead")
  .addHelpText(
    "after",
    "\nCENARIO_PUBLISHER_MIRROR is the address of a folder to fetch the files from instead.",
  )
  .action(async (named: PublisherId[], { team }: { team?: string }) => {
    const { runPull } = await import("./pull-run.ts");
    await runPull(named.length > 0 ? named : PUBLISHERS, team);
  });
