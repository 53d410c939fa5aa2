import fs from "node:fs";
import path from "node:path";
import axe from "axe-core";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

function chromiumOnPath() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = COMMANDS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return candidates.find((file) => fs.existsSync(file));
}

/** CENARIO_CHROMIUM is a browser's path, or `bundled` for the Linux one in node_modules. */
async function launch() {
  const chosen = process.env.CENARIO_CHROMIUM || chromiumOnPath() || "bundled";
  if (chosen !== "bundled") return chromium.launch({ executablePath: chosen });
  // With this set, the package also unpacks the libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: bundled } = await import("@sparticuz/chromium");
  // Its own arguments are left out: they switch off web security and allow only one context.
  return chromium.launch({ executablePath: await bundled.executablePath() });
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

interface Options extends BrowserContextOptions {
  /** Console errors that the test provokes, such as the one for a 404. */
  expectedErrors?: RegExp;
}

/**
 * A page with cookies of its own, closed when the test ends. The test fails on a console error,
 * an uncaught exception, a breach of the content security policy or a request off loopback.
 */
export async function openPage(baseURL: string, { expectedErrors, ...options }: Options = {}) {
  browser ??= launch();
  const context = await (await browser).newContext({ baseURL, locale: "en", ...options });
  const problems: string[] = [];
  context.on("weberror", (error) => problems.push(String(error.error())));
  // Chromium reports breaches of the policy here too.
  context.on("console", (message) => {
    if (message.type() !== "error" || expectedErrors?.test(message.text())) return;
    problems.push(`${message.text()} (${message.location().url})`);
  });
  await context.route(
    (url) => !LOOPBACK.includes(url.hostname),
    (route) => {
      problems.push(`Request off loopback: ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return context.newPage();
}

/** Goes to a page and waits until its scripts answer to input. */
export async function visit(page: Page, address: string) {
  const response = await page.goto(address);
  await page.waitForSelector("html[data-interactive]", { state: "attached" });
  return response;
}

/** Fails on a serious axe violation, or if the page is wider than its window. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(serious).toEqual([]);
  const width = await page.evaluate<number>("document.documentElement.scrollWidth");
  expect(width).toBeLessThanOrEqual(page.viewportSize()!.width);
}
