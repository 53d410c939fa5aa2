import { createApi, readDataFolder } from "@cenario/api";
import compression from "compression";
import express from "express";
import { openDatabase } from "../installation/database.ts";
import { readEnvironment } from "../installation/environment.ts";
import { log } from "../installation/log.ts";
import { PATHS } from "../installation/paths.ts";
import { Lifetime } from "../lifetime.ts";
import { listen } from "./listen.ts";
import { monitoring } from "./monitoring.ts";
import { pageCache } from "./page-cache.ts";
import { startPages } from "./pages.ts";
import { securityHeaders } from "./security-headers.ts";

export interface ServeOptions {
  data?: string;
  web: boolean;
  worker: boolean;
  dev?: boolean;
}

export async function serve({
  data: folder,
  web,
  worker,
  dev = false,
}: ServeOptions): Promise<void> {
  const environment = readEnvironment();
  const { settings, host, port, trustedProxies } = environment;
  const listener = await listen(host, port);
  const data = folder === undefined ? undefined : await readDataFolder(folder);

  await Lifetime.untilSignalled(async (lifetime) => {
    const database = lifetime.keep(await openDatabase(environment, { asServer: true }));
    const api = lifetime.keep(
      await createApi({ settings, database, log, threadFile: PATHS.threadFile }),
    );
    if (worker) lifetime.keep(await api.startWorker(environment.threads));
    await api.seed(data);

    const app = express()
      .set("env", "production")
      .set("trust proxy", ["loopback", listener.address, ...trustedProxies])
      .use(securityHeaders(dev), compression())
      .use(monitoring(database, environment.metricsToken))
      .use(api.router);
    if (web && !dev) app.use(pageCache(database, listener.url));
    if (web) app.use(lifetime.keep(await startPages(listener, dev)).handler);
    const invitation = await api.inviteAdministrator();
    listener.answerWith(app);
    lifetime.keep({ close: () => listener.drain() });

    const url = settings.publicUrl ?? listener.url;
    if (data) console.log(`Loaded ${data.files.length} files of observations from ${folder}.`);
    console.log(`Cenario is running at ${listener.url}`);
    if (invitation)
      console.log(`Create the administrator with this link, which works once: ${url}${invitation}`);
  });
  // Next leaves handles of its own open.
  process.exit();
}
