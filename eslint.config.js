import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["**/*.test.{ts,tsx}", "**/testing/**", "tests/**"];

/**
 * @param {string[]} group
 * @param {string} message
 * @returns {import("eslint").Linter.RulesRecord}
 */
const forbidImports = (group, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});
const apps = ["@cenario/api", "@cenario/web", "@cenario/cli"];

export default defineConfig(
  globalIgnores(["**/{dist,.next,.turbo,.cenario,generated}/", "**/next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{apps,packages}/*/src/**/*.{ts,tsx}", "bench/src/**/*.ts"],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["**/*.tsx", "apps/web/src/**/*.ts"], extends: [reactHooks.configs.flat.recommended] },
  { files: ["packages/**"], rules: forbidImports(apps, "Packages never import apps.") },
  {
    files: ["packages/{model,charts}/src/**"],
    ignores: tests,
    rules: forbidImports([...apps, "node:*", "@cenario/db"], "This package runs in browsers too."),
  },
  {
    files: ["apps/web/src/**"],
    rules: forbidImports(["@cenario/api", "@cenario/db"], "Pages reach data through GraphQL."),
  },
);
