// The tutorial's path. With CENARIO_SCREENSHOTS set to a folder, each screen is saved there.
import { fileURLToPath } from "node:url";
import { simulate } from "@cenario/model";
import { catalogueModel } from "@cenario/model/catalogue";
import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { startServer } from "../support/server.ts";
import { settled } from "./editing.ts";
import { rowsOf } from "./reading.ts";
import { arrive, fillSignUp, follow, press } from "./workbench.ts";

const SPREADSHEET = fileURLToPath(new URL("../../docs/made-up-town.csv", import.meta.url));
const DESKTOP = { width: 1100, height: 800 };
const server = await startServer({ web: true });

const POPULATION = 200_000;

/** The epidemic that the spreadsheet was made up from, before noise was added. */
function trueCases(days) {
  const parameters = { N: POPULATION, I0: 40, beta: 0.2, gamma: 0.1 };
  const { series } = simulate(catalogueModel("sir"), { start: "2021-03-01", days, parameters });
  return series.cumulative[days];
}

const numberIn = (cell) => Number(cell.split(" ")[0].replaceAll(",", ""));

/** Checks a screen at both widths. */
async function look(page, name) {
  const folder = process.env.CENARIO_SCREENSHOTS;
  for (const viewport of [PHONE.viewport, DESKTOP]) {
    await page.setViewportSize(viewport);
    await expect
      .poll(() => page.evaluate("document.documentElement.scrollWidth"), { timeout: 20_000 })
      .toBeLessThanOrEqual(viewport.width);
    if (!folder) continue;
    await page.screenshot({ path: `${folder}/${name}-${viewport.width}.png`, fullPage: true });
  }
  await expectAccessible(page);
}

test("a newcomer gets from a spreadsheet to a published page by the obvious clicks", async () => {
  const page = await openPage(server.url, { viewport: DESKTOP });
  await visit(page, "/");
  await look(page, "home");
  await follow(page.getByRole("banner"), "Sign in");
  await page.locator('main a[href^="/sign-up"]').click();
  await page.getByLabel("Your name").waitFor();
  await fillSignUp(page, "Owner", "owner@example.org");
  await arrive(page, "Owner");
  await look(page, "workspace");

  await follow(page, "Import a spreadsheet");
  await page.getByLabel("Choose a file").setInputFiles(SPREADSHEET);
  await page.getByRole("heading", { name: "Credit and store" }).waitFor();
  await look(page, "import");
  await press(page, "Import");
  await page.getByText("New: 1.").waitFor();
  await look(page, "imported");
  await follow(page, "Fit a model");

  await page.getByRole("group", { name: "beta", exact: true }).waitFor();
  await look(page, "fit-form");
  await press(page, "Start the fit");
  await page.getByRole("link", { name: "Make scenarios" }).waitFor();
  await look(page, "fit");
  const warnings = await page.getByRole("note").getByRole("listitem").allTextContents();
  expect(warnings).not.toEqual([]);

  await follow(page, "Parameter set");
  await page.getByRole("link", { name: "New scenario" }).waitFor();
  await page.getByText(warnings[0]).waitFor();
  await look(page, "parameter-set");
  await follow(page, "See the fit that made this set");

  await follow(page, "Make scenarios");
  await settled(page);
  await look(page, "base");
  await press(page, "Branch with a change");
  await arrive(page, "Relaxed");
  await settled(page);
  await page.getByText("Figures are at the central values").waitFor();
  await look(page, "relaxed");
  await press(page, "Compare");

  await page.getByRole("link", { name: "Publish", exact: true }).waitFor();
  await look(page, "comparison");
  await follow(page, "Publish");
  await page.getByRole("heading", { name: "What becomes public" }).waitFor();
  await look(page, "publish");
  await press(page, "Publish");
  await page.waitForURL(/\/p\//);

  const reader = await openPage(server.url, { viewport: DESKTOP });
  await visit(reader, page.url());
  await look(reader, "published");
  expect(await reader.getByRole("note").getByRole("listitem").allTextContents()).toEqual(warnings);
  const table = (name) => rowsOf(reader.getByRole("table", { name, exact: true }));
  const [base, relaxed] = (await table("In numbers")).map(([, final]) => numberIn(final));
  expect(Math.abs(base / trueCases(115) - 1)).toBeLessThan(0.1);
  expect(relaxed).toBeGreaterThan(base);
  expect(relaxed).toBeLessThan(POPULATION);
  const sources = (await table("Parameters")).map((row) => `${row[0].split(" ")[0]}: ${row[2]}`);
  expect(sources).toEqual(
    expect.arrayContaining(["beta: Fitted [1]", "c: Assumed in the fit [1]"]),
  );
  const [[, observations]] = await table("Scores against the observations");
  expect(observations).toBe("56 1 Mar 2021 to 25 Apr 2021");
}, 240_000);
