// With a name, writes the migration that prisma/ still lacks. Without, fails if it lacks one.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { openEmbedded } from "../src/embedded/open.ts";
import { migrate } from "../src/migrate.ts";
import { sqlToReach } from "./schema-engine.js";

const prisma = fileURLToPath(new URL("../../../prisma", import.meta.url));
const migrations = path.join(prisma, "migrations");
const files = fs
  .readdirSync(prisma, { recursive: true })
  .filter((file) => file.endsWith(".prisma"))
  .sort()
  .map((file) => ({ path: file, content: fs.readFileSync(path.join(prisma, file), "utf8") }));

/** @returns {Promise<string | null>} */
async function missingSql() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cenario-shadow-"));
  const shadow = await openEmbedded(folder);
  try {
    await migrate(shadow.url, migrations);
    return await sqlToReach(shadow.url, files);
  } finally {
    await shadow.close();
    fs.rmSync(folder, { recursive: true });
  }
}

const name = process.argv[2];
const sql = await missingSql();
if (sql === null) {
  console.log("The migrations match the Prisma schema.");
} else if (name) {
  const folder = path.join(
    migrations,
    `${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`,
  );
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "migration.sql"), sql);
  console.log(`Wrote ${folder}`);
} else {
  console.error(`${sql}\nThe migrations lack the SQL above. Run: npm run migration -- NAME`);
  process.exitCode = 1;
}
