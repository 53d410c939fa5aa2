import { InputError } from "@cenario/model";
import type { PublisherId } from "@cenario/tables";
import { withOperator } from "../installation/operator.ts";
import { printResult } from "./import-print.ts";

/** One publisher's failure does not keep the others from being stored. */
export function runPull(publishers: PublisherId[], team: string | undefined): Promise<void> {
  return withOperator(async (operator) => {
    const teamId = team === undefined ? undefined : (await operator.findTeam(team)).id;
    for (const publisher of publishers) {
      try {
        printResult(await operator.pull(publisher, teamId));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        console.error(`${publisher}: ${error.message}`);
        process.exitCode = 1;
      }
    }
  });
}
