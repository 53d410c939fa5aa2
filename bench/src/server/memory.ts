import fs from "node:fs";
import { number, secondsOf, skipped, type Row } from "../report.ts";
import { BASE, UNCERTAINTY } from "./brazil.ts";
import { create, type Installation } from "../installation.ts";
import { peakMegabytes, resetPeak } from "../usage.ts";

const WORK = "100,000 draws over 365 days, through GraphQL";
const TARGET_MB = 500;

export async function* measureMemory(server: Installation): AsyncGenerator<Row> {
  if (!fs.existsSync("/proc/self/status")) {
    yield skipped(WORK, "needs Linux");
    return;
  }
  const uncertainty = { ...UNCERTAINTY, draws: 100_000 };
  const id = await create(server, "Scenario", { ...BASE, days: 365, uncertainty });
  resetPeak(server.pid);
  const before = peakMegabytes(server.pid);
  const seconds = await secondsOf(() =>
    server.request(
      'query ($id: ID!) { scenario(id: $id) { run { series(outputs: ["notified"]) { mean quantile(level: 0.975) } } } }',
      { id },
    ),
  );
  const peak = peakMegabytes(server.pid);
  yield {
    work: WORK,
    figure: `the whole server peaks at ${number(peak)} MB, from ${number(before)}; ${number(seconds)} s`,
    target: `under ${TARGET_MB} MB`,
    met: peak < TARGET_MB,
  };
}
