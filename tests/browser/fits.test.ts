import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted, startFit } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { update } from "../support/work.ts";

const server = await startServer({ web: true });
const owner = await signUp(server, "Owner");
const town = await createOutbreak(owner, { name: "<b>Town</b>" });
const quick = { datasetId: town.id, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 20 };

async function ownersPage(address, options = {}) {
  const page = await openPage(server.url, options);
  const [name, value] = owner.headers.cookie.split(/=(.*)/);
  await page.context().addCookies([{ name, value, url: server.url }]);
  await visit(page, address);
  return page;
}

test("a newcomer fits with the defaults, is told of a mistake, and is led on to scenarios", async () => {
  const page = await ownersPage(`/fits/new?datasetId=${town.id}`);
  const group = (name) => page.getByRole("group", { name, exact: true });
  expect(await group("I0").getByLabel("Value").inputValue()).toBe("20");
  await expectAccessible(page);

  await group("beta").getByLabel("Lower bound").fill("7");
  await page.getByRole("button", { name: "Start the fit" }).click();
  expect(await group("beta").getByRole("alert").textContent()).toContain("a higher one");
  await group("beta").getByLabel("Lower bound").fill("0.1");
  await page.getByRole("button", { name: "Start the fit" }).click();

  await page.getByText("The data pin down every fitted parameter").waitFor();
  expect(await page.getByRole("heading", { level: 1 }).textContent()).toBe("SIR: <b>Town</b>");
  expect(await page.getByRole("row", { name: /^beta/ }).textContent()).toMatch(/rate0\.5per day/);
  expect(await page.getByRole("link", { name: "Make scenarios" }).getAttribute("href")).toMatch(
    new RegExp(`^/scenarios/new\\?parameterSetId=.+&regionId=${town.regionId}$`),
  );
  await expectAccessible(page);

  await page.getByRole("link", { name: "Fit again" }).click();
  expect(await group("beta").getByLabel("Lower bound").inputValue()).toBe("0.1");
});

test("a region with no population is asked for one, and is offered no default", async () => {
  const hamlet = await createOutbreak(owner, { name: "Hamlet" });
  await update(owner, "Region", { id: hamlet.regionId }, { population: null });
  const page = await ownersPage(`/fits/new?datasetId=${hamlet.id}`);
  const size = page.getByRole("group", { name: "N", exact: true }).getByLabel("Value");
  expect(await size.inputValue()).toBe("");
  await size.fill("20000");
  await page.getByRole("button", { name: "Start the fit" }).click();
  await page.getByRole("link", { name: "Make scenarios" }).waitFor();
  expect(await page.getByRole("row", { name: /^beta/ }).textContent()).toMatch(/rate0\.5per day/);
});

test("what the data can't tell is said in the reader's language", async () => {
  const { id } = await fitted(owner, { ...quick, free: [...BETA_AND_GAMMA, { name: "h" }] }, "");
  const page = await ownersPage(`/fits/${id}`, { ...PHONE, locale: "pt-BR" });
  expect(await page.getByRole("note").textContent()).toContain(
    "Os dados não determinam h (Parcela",
  );
  await expectAccessible(page);
});

test("a running fit shows how it converges, and can be cancelled", async () => {
  const slow = {
    datasetId: town.id,
    modelId: "seiris",
    method: "BEST_OF_SEVERAL",
    backtest: { every: 1 },
  };
  const page = await ownersPage(`/fits/${await startFit(owner, slow)}`);
  await page.getByRole("heading", { name: /^Best objective/ }).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  expect(await page.getByRole("note").textContent()).toBe(
    "It was cancelled, and nothing was stored.",
  );
});

test.each([
  [{ weekly: { from: "2021-04-01", against: { series: "total" } } }, "beta against total"],
  [{ backtest: { days: 5 } }, "Infectious: better than the naive forecast all the way to day 5"],
  [{ datasetId: null, regions: [{ datasetId: town.id }] }, "The regions"],
])("%j has its page", async (way, heading) => {
  const { id } = await fitted(owner, { ...quick, ...way }, "");
  const page = await ownersPage(`/fits/${id}`, PHONE);
  expect(await page.getByRole("heading", { name: heading }).count()).toBe(1);
  await expectAccessible(page);
});

test("a fit is found from its list and from the site's search", async () => {
  const name = "Maceió in autumn";
  await fitted(owner, { ...quick, name }, "");
  const page = await ownersPage("/fits");
  const searchFor = async (words) => {
    await page.getByRole("main").getByRole("searchbox").fill(words);
    await page.keyboard.press("Enter");
    await page.waitForURL(`**/fits?search=${words}`);
  };
  const listed = () => page.getByRole("table", { name: "Fits" }).getByRole("link").allInnerTexts();
  await searchFor("winter");
  await page.getByText("Nothing matches this search").waitFor();
  await searchFor("maceio");
  await expect.poll(listed).toEqual([name]);
  await expectAccessible(page);

  for (const address of ["/search?search=MACEIO", "/search?search=MACEIO&kind=FIT"]) {
    await visit(page, address);
    expect(await listed()).toEqual([name]);
  }
  await expectAccessible(page);
});
