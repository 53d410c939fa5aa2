import type { Database } from "@cenario/db";
import { Router } from "express";
import type { Logger } from "pino";
import { createAuth } from "./accounts/auth.ts";
import { reproduction, type Reproduction } from "./built-in/reproduction.ts";
import type { DataFolder } from "./built-in/data-folder.ts";
import { seed } from "./built-in/seed.ts";
import { ComputePool } from "./compute/pool.ts";
import { CONCEPTS } from "./concepts.ts";
import { downloadRoutes } from "./downloads/routes.ts";
import { createRateLimits } from "./guards/rate-limits.ts";
import { startApollo } from "./http/apollo.ts";
import { graphqlRoute } from "./http/graphql-route.ts";
import { sendRefusal } from "./http/send-refusal.ts";
import { Operator } from "./imports/operator.ts";
import { clearStaleUploads } from "./imports/uploads.ts";
import { prepareQueue, startWorker, type Worker } from "./jobs/worker.ts";
import { createSchema } from "./schema.ts";
import type { Services } from "./services.ts";
import type { Settings } from "./settings.ts";
import { inviteAdministrator } from "./teams/invitations.ts";

export interface ApiOptions {
  settings: Settings;
  database: Database;
  log: Logger;
  /** The URL of compute/thread.ts as built. */
  threadFile: string;
}

export interface Api {
  /** /graphql and the downloads. Any other request passes through. */
  router: Router;
  seed(data?: DataFolder): Promise<void>;
  /** The built-in pages' claims. It waits for their jobs, so a worker must be running. */
  reproduction(): Promise<Reproduction[]>;
  /** Imports and pulls in this process, for a command. */
  operator: Operator;
  /** The path of a link that makes the administrator, or null once there is one. */
  inviteAdministrator(): Promise<string | null>;
  /** Takes jobs from the queue, `threads` parts of a team at a time. */
  startWorker(threads: number): Promise<Worker>;
  close(): Promise<void>;
}

export async function createApi({ settings, database, log, threadFile }: ApiOptions): Promise<Api> {
  const schema = createSchema();
  const services: Services = {
    settings,
    database,
    log,
    schema,
    auth: await createAuth(database, settings),
    pool: new ComputePool(threadFile),
    rateLimits: createRateLimits(database, settings),
  };
  await prepareQueue(services);
  await clearStaleUploads(database.prisma);
  const apollo = await startApollo(schema, log);
  return {
    router: Router()
      .all("/graphql", graphqlRoute(services, schema, apollo))
      .use(
        downloadRoutes(services),
        ...CONCEPTS.flatMap((concept) => concept.routes?.(services) ?? []),
      )
      .use(sendRefusal(log)),
    seed: (data) => seed(services, data),
    reproduction: () => reproduction(services),
    operator: new Operator(services),
    inviteAdministrator: () => inviteAdministrator(database.prisma),
    startWorker: (threads) => startWorker(services, threads),
    async close() {
      await apollo.stop();
      await services.pool.close();
    },
  };
}
