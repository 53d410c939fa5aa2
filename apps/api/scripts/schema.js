// Writes schema.graphql from the resolvers. With --check, fails if it differs from them.
import fs from "node:fs";
import { lexicographicSortSchema, printSchema } from "graphql";
import { createSchema } from "../src/schema.ts";

const file = new URL("../../../schema.graphql", import.meta.url);
const printed = `${printSchema(lexicographicSortSchema(createSchema()))}\n`;

if (!process.argv.includes("--check")) {
  fs.writeFileSync(file, printed);
} else if (fs.readFileSync(file, "utf8") === printed) {
  console.log("schema.graphql matches the resolvers.");
} else {
  console.error("schema.graphql differs from the resolvers. Run: npm run schema");
  process.exitCode = 1;
}
