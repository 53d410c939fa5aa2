import { createApi } from "@cenario/api";
import { openDatabase } from "../installation/database.ts";
import { readEnvironment } from "../installation/environment.ts";
import { log } from "../installation/log.ts";
import { PATHS } from "../installation/paths.ts";
import { Lifetime } from "../lifetime.ts";

export async function work(): Promise<void> {
  const environment = readEnvironment();
  const { settings, threads } = environment;
  await Lifetime.untilSignalled(async (lifetime) => {
    const database = lifetime.keep(await openDatabase(environment));
    const api = lifetime.keep(
      await createApi({ settings, database, log, threadFile: PATHS.threadFile }),
    );
    lifetime.keep(await api.startWorker(threads));
    console.log(`A Cenario worker is waiting for jobs, ${threads} at a time.`);
  });
}
