import { Command, Option } from "commander";
import type { ServeOptions } from "../server/serve.ts";

const SETTINGS = `
Settings, from the environment:
  PORT                  the port (3000)
  HOST                  the address to listen on (127.0.0.1)
  CENARIO_DATA_DIR      the embedded PostgreSQL's folder (.cenario)
  DATABASE_URL          a PostgreSQL 15 or later to use instead
  CENARIO_SIGN_UP       "invitation" (the default) or "open"
  CENARIO_PUBLIC_URL    the address that users see, behind a proxy
docs/operations.md has the rest.`;

export const serveCommand = new Command("serve")
  .description("serve the pages and the GraphQL API")
  .option("--data <folder>", "load a folder of tidy files as public observations")
  .option("--no-web", "serve the API alone")
  .option("--no-worker", "leave jobs to `cenario worker` processes")
  .addOption(new Option("--dev", "build pages as they change").hideHelp())
  .addHelpText("after", SETTINGS)
  .action(async (options: ServeOptions) => {
    const { serve } = await import("../server/serve.ts");
    await serve(options);
  });
