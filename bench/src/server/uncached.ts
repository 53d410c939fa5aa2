import { median, milliseconds, secondsOf, type Row } from "../report.ts";
import { createBrazil, WITH_BANDS } from "./brazil.ts";
import type { Installation } from "../installation.ts";

const ROUNDS = 21;
const TARGET_SECONDS = 0.15;

export async function* measureUncached(server: Installation): AsyncGenerator<Row> {
  const seconds = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const id = await createBrazil(server, round);
    seconds.push(await secondsOf(() => server.request(WITH_BANDS, { id })));
  }
  yield {
    work: "Brazil, base against relaxed, 4,096 draws each, uncached, through GraphQL",
    figure: `${milliseconds(median(seconds))}; the first after a start ${milliseconds(seconds[0])}`,
    target: `under ${milliseconds(TARGET_SECONDS)}`,
    met: median(seconds) < TARGET_SECONDS,
  };
}
