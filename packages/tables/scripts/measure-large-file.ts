// Measures reading a made-up file in the layout of Brazil's national one, 5,570 municipalities a day.
// Usage: npx tsx packages/tables/scripts/measure-large-file.ts DAYS
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileSource, readTable } from "../src/index.ts";
import { writeNationalFile } from "./national-file.ts";

const folder = mkdtempSync(join(tmpdir(), "cenario-"));
try {
  const path = join(folder, "national.csv");
  writeNationalFile(path, Number(process.argv[2] ?? 180));
  const source = fileSource(path);
  const before = process.cpuUsage();
  const { regions, mapping } = await readTable(source);
  const { user, system } = process.cpuUsage(before);
  console.log({
    rows: mapping.rowCount,
    regions: regions.length,
    fileMB: Math.round((source.size ?? 0) / 1e6),
    cpuSeconds: Math.round((user + system) / 1e5) / 10,
    peakMemoryMB: Math.round(process.resourceUsage().maxRSS / 1000),
  });
} finally {
  rmSync(folder, { recursive: true });
}
