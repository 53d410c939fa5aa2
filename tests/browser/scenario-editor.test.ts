import { formatFor } from "@cenario/charts";
import { beforeAll, expect, test } from "vitest";
import { expectAccessible, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { fitted, seriesOf, START } from "../support/fits.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, update } from "../support/work.ts";
import {
  button,
  change,
  drawnColumn,
  editorSummary,
  field,
  idIn,
  openEditor,
  save,
  serverBand,
  serverValues,
  settled,
  slider,
} from "./editing.ts";
import { openAs } from "./open-as.ts";

const { number } = formatFor("en");
let owner;

beforeAll(async () => {
  owner = await signUp(await startServer({ web: true }), "Owner");
});

async function stored(id, fields) {
  return (await owner.request(`query ($id: ID!) { scenario(id: $id) { ${fields} } }`, { id }))
    .scenario;
}

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const pixelsPerDay = async (page) =>
  (await page.getByRole("button", { name: "Pick a day" }).boundingBox()).width / 120;

test("a newcomer goes from a parameter set to base against relaxed in two clicks", async () => {
  const { region } = await createStudy(owner);
  const set = await create(owner, "ParameterSet", { name: "Defaults", modelId: "seir-isolation" });
  const page = await openAs(owner);
  await openEditor(page, `/scenarios/new?parameterSetId=${set.id}&regionId=${region.id}`);
  expect(await page.getByLabel("Start", { exact: true }).inputValue()).toBe("2021-03-01");
  expect(await field(page, /^N Population/).inputValue()).toBe("10000");
  await expectAccessible(page);

  await button(page, "Branch with a change").click();
  await page.getByRole("heading", { name: "Relaxed", level: 1 }).waitFor();
  await settled(page);
  await expectAccessible(page);
  await button(page, "Compare").click();
  await page.waitForURL(/\/comparisons\//);
  const { comparison } = await owner.request(
    "query ($id: ID!) { comparison(id: $id) { scenarios { name changes { parameter scale } } } }",
    { id: idIn(page) },
  );
  expect(comparison.scenarios).toEqual([
    { name: "Base", changes: [] },
    { name: "Relaxed", changes: [{ parameter: "u", scale: 0.5 }] },
  ]);
});

test("the editor's numbers are the server's, with a ramp, a trigger on beds and an input", async () => {
  const { region } = await createStudy(owner, "Port");
  const series = {
    name: "abroad",
    kind: "OCCUPANCY",
    dates: ["2021-03-05", "2021-04-20"],
    values: [10, 500],
  };
  await create(owner, "Dataset", { name: "World", regionId: region.id, series: [series] });
  const set = await create(owner, "ParameterSet", {
    name: "Imports",
    modelId: "sird-notified",
    values: [{ name: "e", value: 0.01 }],
  });
  const { id } = await create(owner, "Scenario", {
    name: "Port",
    regionId: region.id,
    parameterSetId: set.id,
    start: "2021-03-01",
    days: 90,
  });
  const page = await openAs(owner);
  await openEditor(page, `/scenarios/${id}`);

  await page.getByLabel("Output").selectOption("notified");
  await field(page, /^b Transmission/).fill("0,45");
  await page.getByRole("heading", { name: "Data" }).click();
  await page.getByRole("combobox", { name: "Take it from a dataset" }).fill("World");
  await page.getByRole("option", { name: /^World Port/ }).click();
  await page.getByLabel("Series", { exact: true }).selectOption("abroad");
  await page.getByLabel("Start", { exact: true }).fill("2021-03-03");
  await button(page, "Add a change").click();
  await field(change(page, 1), "Reached over").fill("5");
  await button(page, "Add a change").click();
  await change(page, 2).getByLabel("On a trigger").check();
  await field(change(page, 2), "On above (% of beds)").fill("12,5");
  await field(change(page, 2), "Factor").fill("0,3");
  await page.getByText("while triggered").first().waitFor();
  await save(page);

  const { changes, inputs } = await stored(
    id,
    "changes { trigger { output above } } inputs { values }",
  );
  expect(changes[1].trigger).toEqual({ output: "icu", above: 12.5 });
  expect(inputs[0].values.slice(0, 4)).toEqual([null, null, 10, null]);
  const expected = (await serverValues(owner, id, "notified")).map(number);
  expect(await drawnColumn(page, 1)).toEqual(expected);
  await openEditor(page, `/scenarios/${id}`);
  await page.getByLabel("Output").selectOption("notified");
  expect(await drawnColumn(page, 1)).toEqual(expected);
  expect(await button(page, "Save").isDisabled()).toBe(true);
});

test("a change moves by mouse and keyboard, and each gesture undoes as one", async () => {
  const { base, measure } = await createStudy(owner);
  const page = await openAs(owner);
  await openEditor(page, `/scenarios/${measure.id}?baseline=${base.id}`);
  const from = change(page, 1).getByLabel("From");
  const before = await editorSummary(page);

  const { x, y } = await centreOf(slider(page, "Start of change 1"));
  const distance = 10 * (await pixelsPerDay(page));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + distance, y, { steps: 5 });
  await page.mouse.up();
  expect(await from.inputValue()).toBe("2021-03-25");
  expect(await editorSummary(page)).not.toEqual(before);
  await page.keyboard.press("Control+z");
  expect(await editorSummary(page)).toEqual(before);
  await button(page, "Redo").click();

  await slider(page, "Ramp of change 1").press("PageUp");
  await slider(page, "End of change 1").press("PageDown");
  await slider(page, "Dates of change 1").press("ArrowLeft");
  await button(page, "Add a change").click();
  await button(page, "Move change 2 up").click();
  await page.getByLabel("Under its changes, beta lies from 0.16 to 0.4.").first().waitFor();
  await save(page);
  expect((await stored(measure.id, "changes { from until rampDays scale }")).changes).toEqual([
    { from: "2021-03-31", until: null, rampDays: null, scale: 0.8 },
    { from: "2021-03-24", until: "2021-06-22", rampDays: 7, scale: 0.5 },
  ]);
});

test("a change moves by touch, on a phone in the dark", async () => {
  const { measure } = await createStudy(owner);
  const page = await openAs(owner, { ...PHONE, colorScheme: "dark" });
  await openEditor(page, `/scenarios/${measure.id}`);
  await expectAccessible(page);
  const { x, y } = await centreOf(slider(page, "Dates of change 1"));
  const to = x + 30 * (await pixelsPerDay(page));
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  await touch("touchMove", { x: (x + to) / 2, y });
  await touch("touchMove", { x: to, y });
  await touch("touchEnd");
  await expect
    .poll(() => change(page, 1).getByLabel("From").inputValue(), { timeout: 30_000 })
    .toBe("2021-04-14");
});

test("a mistake shows beside its field, and no earlier result passes for current", async () => {
  const { measure } = await createStudy(owner);
  const page = await openAs(owner);
  await openEditor(page, `/scenarios/${measure.id}`);
  const before = await editorSummary(page);
  async function expectWithheld() {
    await page.getByText("This chart is out of date").waitFor();
    expect(await page.getByRole("table", { name: "Summary" }).count()).toBe(0);
    expect(await button(page, "Save").isDisabled()).toBe(true);
  }

  await field(change(page, 1), "Factor").fill("-2");
  expect(await change(page, 1).getByRole("alert").innerText()).toBe(
    "The change takes beta to -0.8 by 2021-03-15, outside its range, 0 to 10000.",
  );
  await expectWithheld();
  await button(page, "Undo").click();
  await field(change(page, 1), "Reached over").fill("soon");
  await expectWithheld();
  await button(page, "Undo").click();
  await field(page, /^gamma/).fill("");
  await expectWithheld();
  await button(page, "Reset gamma").click();
  expect(await editorSummary(page)).toEqual(before);
});

test("bands follow the central run, and endless ones give way to the next edit", async () => {
  const { base } = await createStudy(owner);
  const page = await openAs(owner);
  await openEditor(page, `/scenarios/${base.id}`);
  await page.getByRole("heading", { name: "Uncertainty" }).click();
  await page.getByRole("checkbox", { name: "beta", exact: true }).check();
  await field(page, "Draws").fill("1000000");
  await settled(page);
  await page.getByText("Computing the bands").getByRole("button", { name: "Stop" }).click();
  await button(page, "Run again").click();
  await field(page, "Draws").fill("64");
  await page.getByLabel("Give a parameter its own distribution").selectOption("gamma");
  await page.getByLabel("Shape").selectOption("log-normal");
  await page.getByText("with the 95% interval").waitFor();
  expect((await editorSummary(page))[0][2]).toMatch(/ [\d,]+ to [\d,]+$/);
  await expectAccessible(page);
  await save(page);
  expect(
    await stored(
      base.id,
      "uncertainty { parameters relative draws distributions { parameter kind sdLog } }",
    ),
  ).toEqual({
    uncertainty: {
      parameters: ["beta"],
      relative: 0.1,
      draws: 64,
      distributions: [{ parameter: "gamma", kind: "LOG_NORMAL", sdLog: 0.1 }],
    },
  });
  await page.getByLabel("Output").selectOption("I");
  await page.getByText("with the 95% interval").waitFor();
  expect(await drawnColumn(page, 2)).toEqual(await serverBand(owner, base.id, "I"));
});

test("a conflict loses nothing, and leaving with edits asks first", async () => {
  const { base } = await createStudy(owner);
  const page = await openAs(owner);
  await visit(page, `/scenarios?search=Town`);
  await page.locator(`a[href="/scenarios/${base.id}"]`).click();
  await field(page, /^beta/).fill("0.55");
  await update(owner, "Scenario", base, { days: 60 });

  const questions = [];
  page.on("dialog", (dialog) => dialog.dismiss().then(() => questions.push(dialog.message())));
  await page.getByRole("main").getByRole("link", { name: "Scenarios" }).click();
  await page.evaluate("history.back()");
  await expect
    .poll(() => questions, { timeout: 30_000 })
    .toEqual(Array(2).fill("Leave this page? Your unsaved edits will be lost."));

  await button(page, "Save").click();
  await page.getByText("This was changed while you were working").waitFor();
  await button(page, "Save as a branch").click();
  await button(page, "Make the branch").click();
  await page.getByRole("heading", { name: "Town base, changed" }).waitFor();
  const fields = "days parameters { value }";
  expect(await stored(base.id, fields)).toEqual({ days: 60, parameters: [] });
  expect(await stored(idIn(page), fields)).toEqual({ days: 120, parameters: [{ value: 0.55 }] });

  await field(page, /^beta/).fill("0.6");
  await update(owner, "Scenario", { id: idIn(page) }, { days: 30 });
  await button(page, "Save").click();
  await save(page, "Save mine anyway");
  expect(await stored(idIn(page), fields)).toEqual({ days: 120, parameters: [{ value: 0.6 }] });
});

test("a scenario from a fit takes over its input series, and so follows its curve", async () => {
  const document = `format: 1\nid: tank\nname: Tank\ncompartments:\n  X: { initial: 0, meaning: Level }\nparameters:\n  k: { default: 1, min: 0, max: 100, unit: factor, meaning: Gain }\ninputs:\n  tap: { default: 0, unit: litres, meaning: Inflow }\nflows:\n  - { to: X, rate: k * tap }\n`;
  const model = await create(owner, "Model", { document });
  const region = await create(owner, "Region", { name: "Yard" });
  const days = Array.from({ length: 21 }, (_, day) => day);
  // With k = 2 and an inflow equal to the day, the level is the day's square.
  const series = [
    seriesOf(
      "level",
      "INDEX",
      null,
      days.map((day) => day ** 2),
    ),
    seriesOf(
      "tap",
      "INDEX",
      null,
      days.map((day) => 100 * day),
    ),
  ];
  const dataset = await create(owner, "Dataset", { name: "Gauges", regionId: region.id, series });
  const { parameterSet } = await fitted(
    owner,
    {
      ...{ modelId: model.id, datasetId: dataset.id, start: START, draws: 0 },
      window: { last: "2021-03-11" },
      series: [{ output: "X", series: "level" }],
      inputs: [{ name: "tap", series: "tap", scale: 0.01 }],
    },
    "parameterSet { id }",
  );
  await update(owner, "Dataset", dataset, { series: [seriesOf("tap", "INDEX", null, [7, 7])] });

  const page = await openAs(owner);
  await openEditor(page, `/scenarios/new?parameterSetId=${parameterSet.id}&regionId=${region.id}`);
  await button(page, "Save").click();
  await page.waitForURL(/\/scenarios\/(?!new)/);
  const level = await serverValues(owner, idIn(page), "X");
  expect(level[10]).toBeCloseTo(100, 2);
  // Past the window the inflow is held at 10, as in the fit's forecast.
  expect(level[20]).toBeCloseTo(300, 2);
});
