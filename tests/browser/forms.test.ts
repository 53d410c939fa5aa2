import { expect, test } from "vitest";
import { expectAccessible, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { BETA_AND_GAMMA, createOutbreak, fitted } from "../support/fits.ts";
import { schema } from "../support/schema.ts";
import { startServer } from "../support/server.ts";
import { createStudy, update } from "../support/work.ts";
import { openAs } from "./open-as.ts";
import { rowsOf } from "./reading.ts";
import { arrive, field, follow, press } from "./workbench.ts";

const server = await startServer({ web: true });
const owner = await signUp(server, "Owner");
const village = await createOutbreak(owner, { name: "Village" });
const quick = { datasetId: village.id, free: BETA_AND_GAMMA, method: "LEAST_SQUARES", draws: 0 };

const CLAIM = Object.keys(schema.getType("Claim").getFields()).join(" ");

test("a comparison's form adds a fit and a claim, and keeps all that it doesn't show", async () => {
  const { base, measure, comparison } = await createStudy(owner);
  const fit = await fitted(owner, { ...quick, name: "Village fit" }, "");
  const levers = [{ parameter: "beta", min: 0.1, max: 0.3, steps: 3 }];
  const mean = { figure: "MEAN", scenarioId: measure.id, output: "I", date: "2021-04-01" };
  await update(owner, "Comparison", comparison, {
    claims: [
      { ...mean, label: "Ill", group: "Table 1", note: "p. 4", published: 9, publishedSd: 2 },
    ],
    questions: [{ scenarioId: base.id, kind: "SWEEP", levers, output: "icu" }],
    pending: [{ name: "Italy", cause: "FAILED" }],
    occupancyBands: [{ capacity: "ICU", above: 0.8, label: "Alert" }],
    translations: [{ locale: "pt-BR", texts: [{ original: "Ill", translated: "Doentes" }] }],
  });
  const stored = async () =>
    (
      await owner.request(`{ comparison(id: "${comparison.id}") {
        fitIds claims { ${CLAIM} } questions { kind output } pending { name cause }
        occupancyBands { above label } translations { texts { original translated } } } }`)
    ).comparison;
  const before = await stored();

  const page = await openAs(owner, PHONE);
  await visit(page, `/comparisons/${comparison.id}/edit`);
  await field(page, "Add a fit").selectOption(fit.id);
  await page.getByRole("group", { name: "Village fit" }).waitFor();
  await press(page, "Add a figure");
  const claim = page.getByRole("group", { name: "Figure 2" });
  await field(claim, "What it is").fill("Transmission");
  await field(claim, "Published value").fill("0,4");
  await field(claim, "Set beside").selectOption("FIT_PARAMETER");
  await field(claim, "Fit").selectOption(fit.id);
  await press(page, "Save");
  expect(await claim.getByRole("alert").innerText()).toBe("Is needed for this figure.");
  await field(claim, "Parameter").selectOption("beta");
  await expectAccessible(page);

  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.message()) && dialog.dismiss());
  await follow(page, "Cancel");
  await press(page, "Save");
  await arrive(page, "Town compared");
  expect(asked).toEqual(["Leave this page? Your unsaved edits will be lost."]);
  expect(await rowsOf(page.locator("#claims"))).toContainEqual([
    "Transmission",
    "0.4",
    "0.5",
    "1.25",
  ]);
  expect(await stored()).toEqual({
    ...before,
    fitIds: [fit.id],
    claims: [before.claims[0], expect.objectContaining({ fitId: fit.id, scenarioId: null })],
  });
});

test.each([
  { backtest: { days: 5, every: 20, cutOffs: null } },
  { backtest: { days: 5, every: null, cutOffs: ["2021-04-02"] } },
  { weekly: { from: "2021-04-09", against: { series: "total" } } },
])("Fit again repeats %j", async (way) => {
  const window = { first: "2021-03-02", last: null, firstWaveOnly: false };
  const { id } = await fitted(owner, { ...quick, ...way, window, budgetSeconds: 99 }, "");
  const page = await openAs(owner);
  await visit(page, `/fits/new?fitId=${id}`);
  await page.getByRole("group", { name: "beta", exact: true }).waitFor();
  await press(page, "Start the fit");
  await page.waitForURL(/\/fits\/(?!new)/);
  const { fit } = await owner.request(`{ fit(id: "${page.url().split("/").at(-1)}") { choices {
    window { first last firstWaveOnly } budgetSeconds
    backtest { days every cutOffs } weekly { from against { series } } } } }`);
  expect(fit.choices).toMatchObject({ ...way, window, budgetSeconds: 99 });
});
