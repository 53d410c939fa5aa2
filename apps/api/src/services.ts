import type { Database } from "@cenario/db";
import type { GraphQLSchema } from "graphql";
import type { Logger } from "pino";
import type { Auth } from "./accounts/auth.ts";
import type { ComputePool } from "./compute/pool.ts";
import type { RateLimits } from "./guards/rate-limits.ts";
import type { Settings } from "./settings.ts";

/** What lasts as long as the process. */
export interface Services {
  settings: Settings;
  database: Database;
  log: Logger;
  schema: GraphQLSchema;
  auth: Auth;
  pool: ComputePool;
  rateLimits: RateLimits;
}
