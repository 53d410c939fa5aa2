import { fileURLToPath } from "node:url";

/** @type {import("esbuild").BuildOptions} */
export const bundleOptions = {
  absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
  entryPoints: { main: "src/main.ts", thread: "@cenario/api/thread" },
  outdir: "dist",
  bundle: true,
  // A command then loads only the code that it uses.
  splitting: true,
  format: "esm",
  platform: "node",
  conditions: ["cenario-source"],
  target: "node20.19",
  sourcemap: "linked",
  // The first two load files by their place on disk. The others are options that we don't use, such as
  // the compiler that graphile-worker would need for a settings file.
  external: ["next", "piscina", "pg-native", "class-validator", "typescript"],
  // graphql-query-complexity names these files, which would load a second copy of graphql.
  alias: {
    "graphql/index.mjs": "graphql/index.js",
    "graphql/execution/values.mjs": "graphql/execution/values.js",
  },
  // Bundled CommonJS still requires Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
};
