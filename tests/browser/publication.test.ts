import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, publish, update } from "../support/work.ts";
import { BRAZIL, mainChart, rowsOf, summaryOf, whole } from "./reading.ts";
import { openAs } from "./open-as.ts";

let server, owner;
beforeAll(async () => {
  server = await startServer({ web: true });
  owner = await signUp(server, "Owner");
});

async function published(title, patch = undefined) {
  const study = await createStudy(owner, title);
  if (patch) await update(owner, "Comparison", study.comparison, patch);
  const { slug } = await publish(owner, study.comparison);
  return { ...study, slug, path: `/p/${slug}` };
}

test("peaks, beds and the author's other charts are shown", async () => {
  const { path, slug } = await published("Peaks", {
    charts: [
      { output: "icu", title: "Beds run out" },
      { output: "cumulative", quantity: "NEW" },
    ],
  });
  const { publication } = await server.stranger.request(
    `{ publication(slug: "${slug}") { version { report { chart { curves { values } } } } } }`,
  );
  const [base, isolation] = publication.version.report.chart.curves.map(({ values }) => values);
  const dayOfPeak = (values) => values.indexOf(Math.max(...values));
  const page = await openPage(server.url, PHONE);
  await visit(page, path);
  const summary = await summaryOf(page);
  expect(summary[0][3]).toBe(whole(Math.max(...base)));
  expect(summary[1][5]).toContain(`+${dayOfPeak(isolation) - dayOfPeak(base)} days`);
  const beds = await rowsOf(page.getByRole("table", { name: "Demand against beds" }));
  expect(beds[0][2]).toBe(String(base.filter((demand) => demand > 100).length));
  expect(await mainChart(page).textContent()).toContain("ICU beds100");
  expect(await page.locator("#chart h2").innerText()).toBe("Beds run out");
  expect(await page.locator("#more-charts").getByRole("img").count()).toBe(1);
  await expectAccessible(page);

  await visit(page, `${path}?from=2021-06-01`);
  expect((await summaryOf(page))[1].slice(3)).toEqual([
    "None in these dates highest on the first",
    "–",
    "–",
  ]);
});

test("unlike scenarios carry a warning, on the page and in its files", async () => {
  const { base } = await createStudy(owner, "Warned");
  const comparison = await create(owner, "Comparison", {
    name: "Unlike",
    scenarioIds: [base.id, "brazil-base"],
  });
  const { slug } = await publish(owner, comparison);
  const page = await openPage(server.url, { locale: "pt-BR" });
  await visit(page, `/p/${slug}?output=icu`);
  expect(await page.getByRole("note").first().innerText()).toMatch(
    /regiões diferentes[^]*modelos diferentes/,
  );
  expect(await rowsOf(page.locator("#assumptions"))).toContainEqual(["Região", "Warned", "Brazil"]);
  await expectAccessible(page);
  const svg = await server.stranger.fetch(`/p/${slug}/v/1/image/chart.svg`);
  expect(await svg.text()).toContain("different regions");

  await visit(page, `/p/${slug}?output=D`);
  expect(await page.locator("#chart").innerText()).toContain(
    "não tem este resultado: Warned base.",
  );
});

test("a switch overlays what was observed after publication", async () => {
  const { path, dataset } = await published("Later");
  const series = {
    name: "cases",
    kind: "CUMULATIVE",
    measure: "CASES",
    dates: ["2021-03-04", "2021-03-09"],
    values: [4, 77],
  };
  await update(owner, "Dataset", dataset, { series: [series] });
  const page = await openAs(owner);
  await visit(page, `${path}?output=cumulative&tab=table`);
  const ninthOfMarch = async () => (await rowsOf(page.locator("#chart table")))[8].slice(3);
  expect(await ninthOfMarch()).toEqual(["–"]);
  expect(await page.getByRole("link", { name: "Manage" }).getAttribute("href")).toBe(
    path.replace("/p/", "/publications/"),
  );
  await page.getByRole("switch").check();
  await page.getByRole("columnheader", { name: "Observed after publication" }).waitFor();
  expect(await ninthOfMarch()).toEqual(["–", "77"]);
});

test("each version keeps its address until the page is withdrawn", async () => {
  const { path, slug, comparison } = await published("Versions");
  await update(owner, "Comparison", comparison, { name: "Second thoughts" });
  await publish(owner, comparison);
  const page = await openPage(server.url);
  await visit(page, `${path}/v/1`);
  expect(await page.locator("h1").innerText()).toBe("Versions compared");
  await page.getByRole("link", { name: "Read version 2" }).click();
  await page.getByRole("heading", { name: "Second thoughts" }).waitFor();

  await owner.request(
    `mutation { withdrawPublication(slug: "${slug}", reason: "Wrong beds.") { slug } }`,
  );
  for (const address of [path, `${path}/v/1`, `/embed/${slug}/v/1`]) {
    await visit(page, address);
    expect(await page.locator("main").innerText()).toMatch(
      /^This page was withdrawn[^]*Wrong beds\.$/,
    );
  }
  expect((await server.stranger.fetch(`${path}/v/1/image/preview.png`)).status).toBe(410);
});

test("users' text stays text, and the embed code frames the current view", async () => {
  const name = `<b>"R&D"</b>`;
  const { path } = await published(name, {
    text: "<img src=x> ![map](https://example.org/map.png)",
  });
  const page = await openPage(server.url);
  await visit(page, `${path}?scale=log`);
  expect(await page.locator("h1").innerText()).toBe(`${name} compared`);
  expect(await page.locator("main b, main img").count()).toBe(0);

  const code = await page.getByLabel("Embed").locator("pre").textContent();
  const host = await page.context().newPage();
  await host.goto("/healthz");
  await host.evaluate((html) => (document.body.innerHTML = html), code);
  expect(await host.locator("iframe").getAttribute("title")).toBe(`${name} compared`);
  await host
    .frameLocator("iframe")
    .getByRole("img", { name: /Logarithmic scale/ })
    // Until the stylesheet loads, the chart is there at each of its widths.
    .first()
    .waitFor();
});

test("forking asks a stranger to sign in, and gives a member a private copy", async () => {
  const stranger = await openPage(server.url, { expectedErrors: /status of 404/ });
  await visit(stranger, BRAZIL);
  expect(await stranger.getByRole("link", { name: "Fork this" }).getAttribute("href")).toBe(
    `/sign-in?next=${encodeURIComponent(BRAZIL)}`,
  );

  const page = await openAs(owner);
  await visit(page, BRAZIL);
  expect(await page.getByRole("link", { name: "Manage" }).count()).toBe(0);
  await page.getByRole("button", { name: "Fork this" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Make a copy" }).click();
  await page.waitForURL(/\/comparisons\//);
  await page.getByText("Private", { exact: true }).waitFor();
  expect(await summaryOf(page)).toEqual(await summaryOf(stranger));
  expect((await stranger.goto(page.url())).status()).toBe(404);
});
