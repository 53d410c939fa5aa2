import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { createStudy, publish, update } from "../support/work.ts";
import {
  button,
  change,
  editorSummary,
  field,
  openEditor,
  serverValues,
  settled,
  slider,
} from "./editing.ts";
import { BRAZIL, whole } from "./reading.ts";

let server;

beforeAll(async () => {
  server = await startServer({ web: true });
});

test("a stranger plays with a page as it was published, and sends nothing", async () => {
  const owner = await signUp(server, "Owner");
  const { comparison, base, measure } = await createStudy(owner);
  const { slug } = await publish(owner, comparison);
  const peakOf = async ({ id }) => whole(Math.max(...(await serverValues(owner, id, "I"))));
  const [high, low] = [await peakOf(base), await peakOf(measure)];
  await update(owner, "Scenario", measure, { changes: [] });

  const page = await openPage(server.url);
  const methods = new Set();
  page.on("request", (request) => methods.add(request.method()));
  await openEditor(page, `/p/${slug}/v/1/play`);
  await page.getByLabel("Output").selectOption("I");
  const peaks = async () =>
    (await editorSummary(page))[0].slice(1, 4).map((cell) => cell.split(" ")[0]);
  expect(await peaks()).toEqual([high, low, low]);
  await page.getByText("What you try here is yours").waitFor();

  await field(change(page, 1), "Factor").fill("1");
  expect(await peaks()).toEqual([high, low, high]);
  await slider(page, "gamma").press("PageUp");
  expect((await peaks())[2]).not.toBe(high);
  await button(page, "Start over").click();
  expect(await peaks()).toEqual([high, low, low]);
  expect([...methods]).toEqual(["GET"]);
  await expectAccessible(page);
});

test("it works in Portuguese on a phone", async () => {
  const page = await openPage(server.url, { ...PHONE, locale: "pt-BR" });
  await openEditor(page, `${BRAZIL}/v/1/play`);
  await field(page, "Fator").first().fill("1,25");
  await settled(page);
  await page.getByText("1. r × 1,25").first().waitFor();
  await expectAccessible(page);
});

test("only the worker may compile, and the published page loads none of the editor", async () => {
  const page = await openPage(server.url);
  async function scriptsOf(address) {
    const response = await visit(page, address);
    expect(response.headers()["content-security-policy"]).not.toContain("unsafe-eval");
    const sources = await page
      .locator("script[src]")
      .evaluateAll((all) => all.map(({ src }) => src));
    return (await Promise.all(sources.map(async (url) => (await fetch(url)).text()))).join();
  }
  expect(await scriptsOf(BRAZIL)).not.toContain("Timeline of changes");
  expect(await scriptsOf(`${BRAZIL}/v/1/play`)).toContain("Timeline of changes");
  await settled(page);
  expect(page.workers()[0].url()).toContain(`${server.url}/_next/static/`);
});

test.each(["/p/nothing/v/1/play", `${BRAZIL}/v/9/play`, `${BRAZIL}/v/x/play`])(
  "%s is not found",
  async (path) => {
    expect((await server.stranger.fetch(path)).status).toBe(404);
  },
);
