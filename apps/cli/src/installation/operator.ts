import { createApi, type Operator } from "@cenario/api";
import { withDatabase } from "./database.ts";
import { readEnvironment } from "./environment.ts";
import { log } from "./log.ts";
import { PATHS } from "./paths.ts";

/** For a command that imports, whether or not a server is running. */
export function withOperator(work: (operator: Operator) => Promise<void>): Promise<void> {
  const { settings } = readEnvironment();
  return withDatabase(async (database) => {
    const api = await createApi({ settings, database, log, threadFile: PATHS.threadFile });
    try {
      await work(api.operator);
    } finally {
      await api.close();
    }
  });
}
