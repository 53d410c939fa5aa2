import { beforeAll, expect, test } from "vitest";
import { EXAMPLES } from "../../apps/web/src/explorer/examples.ts";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { startServer } from "../support/server.ts";
import { BRAZIL, mainChart } from "./reading.ts";

let server;
beforeAll(async () => {
  server = await startServer({ web: true });
});

test("the home page lists and searches publications and comparisons", async () => {
  const page = await openPage(server.url, PHONE);
  await visit(page, "/?pages=nonsense");
  await expectAccessible(page);
  await visit(page, "/?search=zebra");
  expect(await page.getByText("Nothing matches this search").count()).toBe(2);
  await visit(page, "/?search=relaxed");
  expect(await page.locator('a[href="/comparisons/brazil-relaxed-isolation"]').count()).toBe(1);
  await page.locator(`a[href="${BRAZIL}"]`).click();
  await mainChart(page).waitFor();
});

test.each([
  "/nowhere",
  "/p/nothing",
  `${BRAZIL}/v/99`,
  `${BRAZIL}/v/x`,
  "/p/%00",
  "/comparisons/nothing",
  "/embed/nothing/v/1",
  `${BRAZIL}/v/1/image/constructor`,
])("%s answers 404", async (path) => expect((await server.stranger.fetch(path)).status).toBe(404));

test.each([true, false])("a missing page says so (JavaScript: %s)", async (javaScriptEnabled) => {
  const page = await openPage(server.url, { javaScriptEnabled, expectedErrors: /404/ });
  await page.goto("/p/nothing");
  await page.getByRole("heading", { name: "There is no such page" }).waitFor();
  expect(page.url()).toBe(`${server.url}/p/nothing`);
});

test("a reader over the rate limit is told to wait", async () => {
  const env = { CENARIO_ANONYMOUS_CALLS_PER_MINUTE: "1" };
  const strict = await startServer({ web: true, env });
  const page = await openPage(strict.url, { expectedErrors: /500|Server Components|#441/ });
  await page.goto(BRAZIL);
  await page.getByRole("heading", { name: "Too many requests" }).waitFor();
});

test("language and theme are remembered, with no JavaScript and no loss of the view", async () => {
  const page = await openPage(server.url, { javaScriptEnabled: false });
  await page.goto(`${BRAZIL}?scale=log`);
  await page.getByRole("button", { name: "Português" }).click();
  await page.getByRole("button", { name: "Escuro" }).click();
  await page.locator('html[lang="pt-BR"][data-theme="dark"]').waitFor();
  expect(page.url()).toBe(`${server.url}${BRAZIL}?scale=log`);
  expect(await page.locator("#chart").innerText()).toMatch(
    /em 7 abr 2020 em \d\d\.\d{3} \(intervalo/,
  );
});

test.each(EXAMPLES)("the explorer's example $title.en runs", async ({ query }) => {
  expect(Object.values(await server.stranger.request(query))).not.toContain(null);
});

test("the explorer runs queries, completes names and shows the schema", async () => {
  const page = await openPage(server.url, { expectedErrors: /400/ });
  await visit(page, "/graphql");
  const [query, result] = ["Query", "Result"].map((name) => page.getByRole("textbox", { name }));
  await page.getByRole("button", { name: "Run" }).click();
  await result.getByText("Base").waitFor();
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Schema" }).click();
  await page.getByLabel("Search types and fields").fill("stillRising");
  await page.getByText("Summary.stillRising").waitFor();
  await expectAccessible(page);

  await query.fill("{ publicat");
  await query.press("Control+Space");
  await page.getByRole("option", { name: /^publications/ }).waitFor();
  await query.fill("{ nonsense }");
  await query.press("Control+Enter");
  await result.getByText(/Cannot query field/).waitFor();
});
