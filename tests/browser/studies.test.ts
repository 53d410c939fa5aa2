import { addDays } from "@cenario/model/calendar";
import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { PASSWORD, signUpAdministrator } from "../support/client.ts";
import { startMirror } from "../support/imports.ts";
import { startServer } from "../support/server.ts";
import { summaryOf } from "./reading.ts";

// Made-up figures, for Minas Gerais alone, so that no other study's fits begin.
const cases = Array.from({ length: 115 }, (_, day) => {
  const total = Math.round(Math.exp(0.09 * day) + 3 * day);
  return `${addDays("2020-03-08", day)},MG,${Math.floor(total / 50)},${total},0`;
});
const index = Array.from({ length: 20 }, (_, week) => `${9 + week},${50 - week}`);
const files = new Map([
  [
    "wcota-cases-brazil-states.csv",
    ["date,state,deathsMS,totalCasesMS,recovered", ...cases].join("\n"),
  ],
  ["inloco-social-distancing.csv", ["epi_week,MG", ...index].join("\n")],
]);
const mirror = await startMirror(files);
const server = await startServer({ web: true, env: { CENARIO_PUBLISHER_MIRROR: mirror.url } });

test("the gallery and a study read in Portuguese, and then in English again", async () => {
  const page = await openPage(server.url, { ...PHONE, locale: "pt-BR" });
  await visit(page, "/");
  await page
    .getByRole("heading", { name: /^A lotação das UTIs/ })
    .getByRole("link")
    .click();
  await page.getByRole("heading", { level: 1, name: /^A lotação das UTIs/ }).waitFor();
  const chart = page.locator("#chart");
  await chart.getByText("Até 85%: taxa 0,0562").filter({ visible: true }).waitFor();
  expect(await chart.innerText()).toContain("O fundo escurece em 20%, 30%, 85% e 99% dos leitos.");
  const text = await page.locator("main").innerText();
  expect(text).toMatch(/Testes positivos\s+6\.954\s+2\.061\s+0,30/);
  // Two of its scenarios differ in the ICU by rounding alone.
  expect(text).not.toMatch(/\de−1\d/);
  expect(text).not.toMatch(/\b(the|and|of|printed)\b/i);
  await expectAccessible(page);

  const english = await openPage(server.url);
  await visit(english, page.url());
  expect(await english.title()).toContain("Did full ICU beds hold back");
});

test("twelve states' peaks come first, and no state is said to avert another's cases", async () => {
  const page = await openPage(server.url);
  await visit(page, "/p/twelve-states?scale=log");
  expect((await summaryOf(page))[0].slice(0, 2)).toEqual(["São Paulo", "14.8"]);
  expect(await page.getByRole("table", { name: "Averted and added" }).count()).toBe(0);
  await page.locator("#chart").getByText("≤ 0.001").filter({ visible: true }).waitFor();
});

test("the administrator fetches what a study lacks from its page, and its parts appear", async () => {
  const { email } = await signUpAdministrator(server);
  const page = await openPage(server.url);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await visit(page, "/p/minas-gerais-required-isolation");
  await page.getByText("Cases in Minas Gerais: not fetched yet").waitFor();
  expect(await page.locator("#fits").count()).toBe(0);

  await page.getByRole("link", { name: "Sign in to fetch them" }).click();
  await page.getByLabel("E-mail").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await press("Sign in");
  await page.waitForURL("**/p/minas-gerais-required-isolation");
  await page.waitForSelector("html[data-interactive]", { state: "attached" });
  await press("Fetch from a publisher");
  await press("Fetch");
  await press("Fetch another");
  expect(await page.getByRole("combobox", { name: "Publisher" }).inputValue()).toBe("INLOCO");
  await press("Fetch");
  await page.getByRole("button", { name: "Fetch another" }).waitFor();
  await page.keyboard.press("Escape");
  expect(mirror.requests).toEqual(
    expect.arrayContaining([...files.keys()].map((name) => `/${name}`)),
  );

  const fits = page.locator("#fits");
  await fits
    .getByRole("heading", { name: "u against Mobility index (% at home)" })
    .waitFor({ timeout: 240_000 });
  expect(await page.locator("#claims").innerText()).toContain("Fitted to 30 June");
  expect(await page.getByText("This page was made without").count()).toBe(0);
  await expectAccessible(page);
}, 300_000);
