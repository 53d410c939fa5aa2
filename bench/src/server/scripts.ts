import { chromium } from "playwright-core";
import { onPath } from "../programs.ts";
import { number, skipped, type Row } from "../report.ts";
import { BRAZIL_PAGE } from "./brazil.ts";
import type { Installation } from "../installation.ts";

const WORK = "a published page's JavaScript, compressed";
const TARGET_BYTES = 200_000;

export async function* measureScripts(server: Installation): AsyncGenerator<Row> {
  const executablePath = onPath("chromium", "chromium-browser", "google-chrome");
  if (!executablePath) {
    yield skipped(WORK, "needs chromium");
    return;
  }
  const { publications } = await server.request<{ publications: { nodes: { slug: string }[] } }>(
    "{ publications(first: 100) { nodes { slug } } }",
  );
  const browser = await chromium.launch({ executablePath });
  const bytes = new Map<string, number>();
  for (const address of publications.nodes.map(({ slug }) => `/p/${slug}`)) {
    const page = await browser.newPage();
    const sizes: Promise<{ responseBodySize: number }>[] = [];
    page.on("request", (sent) => sent.resourceType() === "script" && sizes.push(sent.sizes()));
    await page.goto(server.url + address, { waitUntil: "networkidle" });
    const total = (await Promise.all(sizes)).reduce((sum, each) => sum + each.responseBodySize, 0);
    bytes.set(address, total);
    await page.close();
  }
  await browser.close();
  const most = Math.max(...bytes.values());
  const brazil = bytes.get(BRAZIL_PAGE) ?? NaN;
  yield {
    work: WORK,
    figure: `${number(brazil / 1000)} kB for Brazil; at most ${number(most / 1000)} kB over ${bytes.size} studies' pages`,
    target: `under ${TARGET_BYTES / 1000} kB`,
    met: most < TARGET_BYTES,
  };
}
