import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { createLargeEnsemble } from "../support/draws.ts";
import { startServer } from "../support/server.ts";
import { sql } from "../support/sql.ts";
import { createStudy, publish, update } from "../support/work.ts";
import { openAs } from "./open-as.ts";
import { BRAZIL, mainChart, rowsOf } from "./reading.ts";

let server, owner, town, slug;

beforeAll(async () => {
  server = await startServer({ web: true });
  owner = await signUp(server, "Owner");
  town = await createStudy(owner);
  const uncertainty = { parameters: ["beta", "gamma"], relative: 0.3, draws: 256 };
  await update(owner, "Scenario", town.base, { uncertainty });
  await update(owner, "Scenario", town.measure, {
    uncertainty: { ...uncertainty, method: "POLYNOMIAL_CHAOS" },
  });
  await update(owner, "Comparison", town.comparison, { charts: [{ output: "icu" }] });
  ({ slug } = await publish(owner, town.comparison));
});

test("without JavaScript, Brazil has its bands, differences, densities and indices", async () => {
  const page = await openPage(server.url, { javaScriptEnabled: false });
  await page.goto(BRAZIL);
  expect(await mainChart(page).locator("text").allTextContents()).toEqual(
    expect.arrayContaining(["95% interval", "50% interval"]),
  );
  for (const name of ["difference", "density", "sensitivity"])
    expect(await page.locator(`#${name}-chart`).getByRole("img").count()).toBe(1);
  const [averted] = await rowsOf(page.getByRole("table", { name: "Averted and added" }));
  expect(averted[2]).toMatch(/^\d{3} more 3\d\.\d to [78]\d\d by 7 Apr 2020$/);
  await page.locator("#sensitivity-chart").getByRole("link", { name: "Table" }).click();
  await page.waitForURL(/tab=table/);
  expect((await rowsOf(page.locator("#sensitivity-chart")))[0]).toEqual([
    "b: Transmission rate before isolation",
    expect.stringMatching(/^7[01]/),
    expect.stringMatching(/^8[01]/),
  ]);
});

test("the page gives the API's chance of overflow, and says that chaos handed over", async () => {
  const { publication } = await server.stranger.request(
    `{ publication(slug: "${slug}") { version { report { chart { estimates { curves { risk { probability } } } } } } } }`,
  );
  const { probability } = publication.version.report.chart.estimates.curves[1].risk;
  expect(probability * (1 - probability)).toBeGreaterThan(0.1);
  const page = await openPage(server.url, PHONE);
  await visit(page, `/p/${slug}`);
  const beds = await rowsOf(page.getByRole("table", { name: "Demand against beds" }));
  expect(parseFloat(beds[1][1])).toBeCloseTo(100 * probability, 0);
  expect(await page.locator("#overflow-chart").getByRole("img").count()).toBe(1);
  expect(await page.locator("#uncertainty").innerText()).toContain("Sampling took over");
  expect((await rowsOf(page.locator("#assumptions"))).at(-1)[0]).toBe("Uncertainty");
  await expectAccessible(page);
});

test("embeds and image files have the bands and the finding too", async () => {
  const finding = "lowers the peak of ICU beds needed by";
  const textAt = async (path) => (await server.stranger.fetch(path)).text();
  for (const path of [`/embed/${slug}/v/1`, `/p/${slug}/v/1/image/chart.svg`]) {
    const text = await textAt(path);
    expect(text).toContain(finding);
    expect(text).toContain(">50% interval<");
  }
  expect(await textAt(`/p/${slug}/v/1/image/sensitivity.svg`)).toContain(">With interactions<");
  const missing = await server.stranger.fetch(`${BRAZIL}/v/1/image/overflow.svg`);
  expect(missing.status).toBe(404);
});

test("bands that can't be had leave the curves, and a notice that says why", async () => {
  await publish(owner, town.comparison, { slug: "older" });
  await sql(
    server.databaseUrl,
    `UPDATE "PublicationVersion" SET checksum = 'older', snapshot = regexp_replace(snapshot, '"engineVersion":"[^"]*"', '"engineVersion":"0"', 'g')
     WHERE "publicationId" = (SELECT id FROM "Publication" WHERE slug = 'older')`,
  );
  const page = await openPage(server.url, { extraHTTPHeaders: owner.headers });
  const notice = page.locator("#chart").getByRole("note");
  await visit(page, "/p/older?output=I");
  expect(await notice.innerText()).toContain("earlier version of the engine");

  const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 1_000_000 };
  await update(owner, "Scenario", town.base, { uncertainty, days: 3000 });
  await visit(page, `/comparisons/${town.comparison.id}`);
  expect(await notice.innerText()).toContain("workPerRequest");
  expect(await mainChart(page).count()).toBe(1);
});

test("an editor is offered a job for draws that are too many, and then sees their bands", async () => {
  const { comparison } = await createLargeEnsemble(owner);
  const page = await openAs(owner);
  const offer = page.getByRole("button", { name: "Compute them as a job" });
  await visit(page, `/comparisons/${comparison.id}/publish`);
  await offer.waitFor();
  await visit(page, `/comparisons/${comparison.id}?from=2021-04-01`);
  await expectAccessible(page);
  await offer.click();
  await mainChart(page).getByText("95% interval").waitFor();
  expect(await offer.count()).toBe(0);
  await visit(page, `/comparisons/${comparison.id}/publish`);
  await mainChart(page).getByText("95% interval").waitFor();
});
