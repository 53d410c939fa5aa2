import { defineConfig } from "vitest/config";

// West of UTC, code that mistakes a calendar day for an instant lands on the day before.
process.env.TZ = "America/Sao_Paulo";

export default defineConfig({
  // Without the alias two copies of graphql load, and neither accepts the other's types.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  ssr: { resolve: { conditions: ["cenario-source", "node"] } },
  test: {
    maxWorkers: "100%",
    // Time-outs only catch hangs; speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["{apps,packages}/*/src/**/*.test.{ts,tsx}"] },
      },
      {
        extends: true,
        test: {
          name: "system",
          include: ["tests/**/*.test.ts"],
          globalSetup: "tests/support/global-setup.ts",
        },
      },
    ],
  },
});
