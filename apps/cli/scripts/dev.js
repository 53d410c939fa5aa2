// Serves with Next's own reloading for the pages, and restarts when any other source changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";
import { bundleOptions } from "./bundle-options.js";

const command = fileURLToPath(new URL("../bin/cenario.js", import.meta.url));
/** @type {import("node:child_process").ChildProcess | undefined} */
let server;

/** @returns {Promise<void>} */
async function stopServer() {
  if (server?.kill()) await once(server, "exit");
}

/** @type {import("esbuild").Plugin} */
const restart = {
  name: "restart",
  setup(build) {
    build.onEnd(async ({ errors }) => {
      if (errors.length > 0) return;
      await stopServer();
      const args = ["--enable-source-maps", command, "serve", "--dev", ...process.argv.slice(2)];
      server = spawn(process.execPath, args, { stdio: "inherit" });
    });
  },
};

const bundler = await context({ ...bundleOptions, plugins: [restart] });
await bundler.watch();
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => bundler.dispose().then(stopServer));
}
