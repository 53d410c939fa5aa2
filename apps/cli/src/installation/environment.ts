import { availableParallelism } from "node:os";
import type { Settings } from "@cenario/api";
import { SetupError } from "@cenario/db";
import { z } from "zod";
import { PATHS } from "./paths.ts";

const count = (fallback: number): z.ZodType<number> => {
  const error = "must be a whole number above 0";
  return z.coerce.number({ error }).int({ error }).min(1, { error }).default(fallback);
};
const PORT_RANGE = { error: "must be a whole number from 0 to 65535" };

const variables = z.object({
  PORT: z.coerce
    .number(PORT_RANGE)
    .int(PORT_RANGE)
    .min(0, PORT_RANGE)
    .max(65_535, PORT_RANGE)
    .default(3000),
  HOST: z.string().default("127.0.0.1"),
  CENARIO_DATA_DIR: z.string().default(".cenario"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must begin with postgresql://")
    .optional(),
  CENARIO_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: "must be an address such as https://cenario.example.org" })
    .optional(),
  CENARIO_PUBLISHER_MIRROR: z
    .url({ protocol: /^https?$/, error: "must be an address such as https://example.org/mirror/" })
    .optional(),
  CENARIO_TRUST_PROXY: z.string().optional(),
  CENARIO_SIGN_UP: z
    .enum(["invitation", "open"], 'must be "invitation" or "open"')
    .default("invitation"),
  CENARIO_LOG_LEVEL: z
    .enum(["info", "warn", "error"], 'must be "info", "warn" or "error"')
    .default("warn"),
  CENARIO_METRICS_TOKEN: z.string().optional(),
  CENARIO_THREADS: count(availableParallelism()),
  CENARIO_ANONYMOUS_CALLS_PER_MINUTE: count(6_000),
  CENARIO_SIGN_INS_PER_MINUTE: count(10),
});

export interface Environment {
  port: number;
  host: string;
  logLevel: string;
  metricsToken: string | null;
  dataDir: string;
  databaseUrl: string | null;
  /** Addresses or subnets whose X-Forwarded headers are believed, besides this machine's. */
  trustedProxies: string[];
  /** How many parts of one team's jobs this process computes at a time. */
  threads: number;
  settings: Settings;
}

export function readEnvironment(): Environment {
  const given = Object.entries(process.env).filter(([, value]) => value !== "");
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  if (error)
    throw new SetupError(
      error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join("\n"),
    );
  return {
    port: data.PORT,
    host: data.HOST,
    logLevel: data.CENARIO_LOG_LEVEL,
    metricsToken: data.CENARIO_METRICS_TOKEN ?? null,
    dataDir: data.CENARIO_DATA_DIR,
    databaseUrl: data.DATABASE_URL ?? null,
    trustedProxies: data.CENARIO_TRUST_PROXY?.split(",").map((each) => each.trim()) ?? [],
    threads: data.CENARIO_THREADS,
    settings: {
      publicUrl: data.CENARIO_PUBLIC_URL ? new URL(data.CENARIO_PUBLIC_URL).origin : null,
      signUp: data.CENARIO_SIGN_UP,
      anonymousCallsPerMinute: data.CENARIO_ANONYMOUS_CALLS_PER_MINUTE,
      signInsPerMinute: data.CENARIO_SIGN_INS_PER_MINUTE,
      publisherMirror: data.CENARIO_PUBLISHER_MIRROR ?? null,
      studiesFolder: PATHS.studies,
    },
  };
}
