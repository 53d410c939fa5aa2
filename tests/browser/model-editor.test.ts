import { formatFor } from "@cenario/charts";
import { parseModel, simulate } from "@cenario/model";
import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { seriesOf, START } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { create } from "../support/work.ts";
import {
  button,
  drawnColumn,
  editorSummary,
  idIn,
  openEditor,
  save,
  serverValues,
  settled,
} from "./editing.ts";
import { openAs } from "./open-as.ts";
import { summaryOf } from "./reading.ts";
import { arrive, follow, pick } from "./workbench.ts";

const SEIRS = `format: 1
id: seirs-vaccination
name: SEIRS with vaccination
population: N
compartments:
  S: { initial: N - I0, label: Susceptible }
  E: { initial: 0, label: Exposed }
  I: { initial: I0, label: Infectious, measure: active }
  R: { initial: 0, label: Recovered }
  V: { initial: 0, label: Vaccinated }
  C: { initial: I0, label: Cumulative cases, kind: cumulative, measure: cases }
parameters:
  N: { default: 100000, min: 1, max: 1e10, unit: people, fixed: true, meaning: Population }
  I0: { default: 20, min: 0, max: 1e6, unit: people, meaning: Infectious on day 0 }
  beta: { default: 0.45, min: 0, max: 3, unit: per day, meaning: Transmission rate }
  sigma: { default: 0.25, min: 0.01, max: 2, unit: per day, meaning: Rate of becoming infectious }
  gamma: { default: 0.15, min: 0.01, max: 2, unit: per day, meaning: Recovery rate }
  omega: { default: 0.005, min: 0, max: 1, unit: per day, meaning: Rate of losing immunity }
  nu: { default: 0.003, min: 0, max: 1, unit: per day, meaning: Vaccination rate }
outputs:
  I:
flows:
  - { from: S, to: E, rate: beta * S * I / N }
  - { from: E, to: I, rate: sigma * E }
  - { to: C, rate: sigma * E }
  - { from: I, to: R, rate: gamma * I }
  - { from: R, to: S, rate: omega * R }
  - { from: V, to: S, rate: omega * V }
  - { from: S, to: V, rate: nu * S }
`;

let server, owner;

beforeAll(async () => {
  server = await startServer({ web: true });
  owner = await signUp(server, "Owner");
});

const documentOf = (page) => page.getByRole("textbox", { name: "Model document" });

async function write(page, text) {
  await documentOf(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function versionsOf(id) {
  const { model } = await owner.request(
    "query ($id: ID!) { model(id: $id) { versions { document } } }",
    { id },
  );
  return model.versions.map(({ document }) => document);
}

test("a sixth model is written in the editor, saved, and run as a scenario", async () => {
  const page = await openAs(owner);
  await openEditor(page, "/models/new");
  const unfinished = SEIRS.replace("rate: beta", "rate: betta").replace("nu * S }\n", "S * ");
  await write(page, unfinished);
  await page.keyboard.type("n");
  await page.getByRole("option", { name: "Vaccination rate" }).click();
  await page.keyboard.insertText(" }\n");

  await page.getByText('Unknown name "betta". Did you mean "beta"?').waitFor();
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("betta");
  expect(await button(page, "Save").isDisabled()).toBe(true);
  await page.getByText("This chart is out of date").waitFor();
  await expectAccessible(page);
  await button(page, "Use beta").click();
  await page.getByText("No mistakes.").first().waitFor();
  const [[, previewed]] = await editorSummary(page);

  await page.getByRole("tab", { name: "Diagram" }).click();
  await page.getByRole("img", { name: "Compartments: 6. Flows: 7." }).waitFor();
  await page.getByRole("tab", { name: "Equations" }).click();
  expect(await page.locator(".katex annotation").nth(4).textContent()).toMatch(
    /\{d\}V.*\\omega.*\\nu/,
  );
  await button(page, "Save").click();
  await page.getByRole("heading", { name: "SEIRS with vaccination" }).waitFor();
  const modelId = idIn(page);
  expect(await versionsOf(modelId)).toEqual([SEIRS.replace("nu * S", "S * nu")]);

  await create(owner, "Region", { name: "Town", population: 100_000 });
  await follow(page, "Make a parameter set");
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("Defaults");
  await button(page, "Create the set").click();
  await arrive(page, "Defaults");
  await follow(page, "New scenario");
  await arrive(page, "New scenario");
  await pick(page, "Region", "Town");
  await button(page, "Open the editor").click();
  await button(page, "Branch with a change").click();
  await page.getByRole("heading", { name: "Relaxed", level: 1 }).waitFor();
  const [[, base]] = await editorSummary(page);
  expect(base.split(" ")[0]).toBe(previewed.split(" ")[0]);
  const values = await serverValues(owner, idIn(page), "I");
  expect(await drawnColumn(page, 2)).toEqual(values.map(formatFor("en").number));
});

test("the sixth model is fitted to an outbreak of its own, and published", async () => {
  const { id: modelId } = await create(owner, "Model", { document: SEIRS, name: "SEIRS to fit" });
  const truth = simulate(parseModel(SEIRS), { start: START, days: 150, parameters: { beta: 0.6 } });
  const counts = (output) => Array.from(truth.series[output].slice(0, 91), Math.round);
  const region = await create(owner, "Region", { name: "Vaccinated town", population: 100_000 });
  await create(owner, "Dataset", {
    name: "Vaccinated town's reports",
    regionId: region.id,
    series: [
      seriesOf("ill", "OCCUPANCY", "ACTIVE", counts("I")),
      seriesOf("cases", "CUMULATIVE", "CASES", counts("C")),
    ],
  });

  const page = await openAs(owner);
  await openEditor(page, `/models/${modelId}`);
  await follow(page, "Fit it");
  await arrive(page, "New fit");
  await pick(page, "Data", "Vaccinated town");
  await page.getByRole("group", { name: "beta", exact: true }).waitFor();
  await button(page, "Start the fit").click();
  await follow(page, "Make scenarios");
  await settled(page);
  await button(page, "Branch with a change").click();
  await arrive(page, "Relaxed");
  await button(page, "Compare").click();
  await follow(page, "Publish");
  await arrive(page, "Publish");
  await button(page, "Publish").click();
  await page.waitForURL(/\/p\//);

  const reader = await openPage(server.url);
  await visit(reader, page.url());
  await reader.getByRole("heading", { name: "Model: SEIRS with vaccination" }).waitFor();
  const [[, , , peak]] = await summaryOf(reader);
  const published = Number(peak.split(" ")[0].replaceAll(",", ""));
  expect(Math.abs(published / Math.max(...truth.series.I) - 1)).toBeLessThan(0.01);
}, 240_000);

test("each save is a version, and an earlier one can be opened and saved again", async () => {
  const { id } = await create(owner, "Model", { document: SEIRS });
  const edited = SEIRS.replace("default: 0.45", "default: 0.5");
  const page = await openAs(owner);
  await openEditor(page, `/models/${id}`);
  await write(page, edited);
  await save(page, "Save a new version");
  await page.getByRole("link", { name: "Version 2" }).waitFor();
  await page.getByRole("link", { name: "Version 1" }).click();
  await page.getByText("This is not the current version.").waitFor();
  await save(page, "Save a new version");
  expect(await versionsOf(id)).toEqual([SEIRS, edited, SEIRS]);
  expect(await page.getByRole("link", { name: "Fit it" }).getAttribute("href")).toBe(
    `/fits/new?modelId=${id}`,
  );
});

test("a new model starts from any of the catalogue", async () => {
  const page = await openAs(owner);
  await visit(page, "/models");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Start from this" }).last().click();
  await documentOf(page).getByText("bed-feedback").waitFor();
  await settled(page);
});

test("a run that fails says when and why, and a stranger can try that on a phone", async () => {
  const page = await openPage(server.url, { ...PHONE, colorScheme: "dark" });
  await openEditor(page, "/models/seiris");
  await page.getByRole("tab", { name: "Diagram" }).click();
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Preview" }).click();
  await write(page, SEIRS.replace("nu * S", "nu * S * sqrt(10 - t)"));
  await page.getByText(/The run failed on .* \(day 10\)/).waitFor();
});
