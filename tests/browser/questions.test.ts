import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, publish, share, update } from "../support/work.ts";
import { openAs } from "./open-as.ts";

const server = await startServer({ web: true });
const owner = await signUp(server, "Owner");

async function mappedStudy(title) {
  const study = await createStudy(owner, title);
  const levers = ["beta", "gamma"].map((parameter) => ({
    parameter,
    min: 0.1,
    max: 0.3,
    steps: 3,
  }));
  const questions = [{ scenarioId: study.base.id, kind: "SWEEP", levers, output: "icu" }];
  await update(owner, "Comparison", study.comparison, { questions });
  await share(owner, study.comparison);
  return { ...study, address: `/comparisons/${study.comparison.id}/questions` };
}

async function scenariosAt(page, member) {
  await page.waitForURL(/#chart$/);
  const id = new URL(page.url()).pathname.split("/")[2];
  const { comparison } = await member.request(
    `{ comparison(id: "${id}") { team { id } scenarios { name parameters { name value } } } }`,
  );
  return comparison;
}

test("an editor gets an answer at once, changes the question, and adds it to the page", async () => {
  const region = await create(owner, "Region", { name: "State", icuBeds: [{ beds: 2331 }] });
  const set = await create(owner, "ParameterSet", { name: "Study", modelId: "seir-isolation" });
  const course = { regionId: region.id, parameterSetId: set.id, start: "2020-03-01", days: 730 };
  const base = await create(owner, "Scenario", { name: "Base", ...course });
  const { id } = await create(owner, "Comparison", { name: "Beds", scenarioIds: [base.id] });
  const page = await openAs(owner);
  await visit(page, `/comparisons/${id}/questions`);
  await page.getByRole("heading", { name: /^The greatest value of R0 that keeps/ }).waitFor();

  await page.getByLabel("What moves").selectOption({ label: "u" });
  const answer =
    /^The least value of u that keeps .* within 2,331 until 1 Mar 2022 is 0\.4050\d\.$/;
  await page.getByRole("heading", { name: answer }).waitFor();
  await page.getByRole("button", { name: "Add to the comparison’s page" }).click();
  await page.locator("#questions").getByRole("heading", { name: answer }).waitFor();
  await expectAccessible(page);

  await page.getByLabel("To", { exact: true }).fill("0,3");
  await page.getByRole("heading", { name: /^No value of u in the range tried/ }).waitFor();
  await page.getByLabel("To", { exact: true }).fill("7");
  await page.getByText("7 is outside 0 to 1.").waitFor();

  await page.getByRole("button", { name: "Remove from the page" }).click();
  await page.getByText("has no questions yet").waitFor();
});

test("the keyboard makes a cell a scenario of the comparison", async () => {
  const { address } = await mappedStudy("Keyed");
  const page = await openAs(owner);
  await visit(page, address);
  const map = page.locator("#questions").getByRole("slider");
  for (const key of ["End", "ArrowUp", "Enter"]) await map.press(key);
  await page.getByRole("dialog").getByRole("button", { name: "Make it a scenario" }).click();
  expect((await scenariosAt(page, owner)).scenarios[2]).toEqual({
    name: "beta = 0.3; gamma = 0.2",
    parameters: [
      { name: "beta", value: 0.3 },
      { name: "gamma", value: 0.2 },
    ],
  });
});

test("a click leads a stranger to sign in, and an outsider to a fork", async () => {
  const { address } = await mappedStudy("Clicked");
  const phone = await openPage(server.url, { ...PHONE, locale: "pt-BR", colorScheme: "dark" });
  await visit(phone, address);
  await expectAccessible(phone);
  await phone.locator("#questions").getByRole("slider").tap();
  await phone.getByRole("link", { name: "Entrar para copiar" }).waitFor();

  const outsider = await signUp(server, "Outsider");
  const page = await openAs(outsider);
  await visit(page, address);
  await page
    .locator("#questions")
    .getByRole("slider")
    .click({ position: { x: 5, y: 5 } });
  await page.getByRole("button", { name: "Fork and add the scenario" }).click();
  expect(await scenariosAt(page, outsider)).toMatchObject({
    team: { id: outsider.teamId },
    scenarios: [{}, {}, { name: "beta = 0.1; gamma = 0.3" }],
  });
});

test("charts and tables need no JavaScript, and a published chart is a file", async () => {
  const { address, comparison } = await mappedStudy("Plain");
  const page = await openPage(server.url, { javaScriptEnabled: false });
  await page.goto(address);
  const section = page.locator("#questions");
  expect(await section.getByRole("img").textContent()).toContain("Limit: 100");
  await section.getByText("Table", { exact: true }).click();
  expect(await section.getByRole("cell").count()).toBe(9);

  const { slug } = await publish(owner, comparison);
  const file = (name) => server.stranger.fetch(`/p/${slug}/v/1/questions/${name}`);
  expect(await (await file("1.svg")).text()).toContain("Limit: 100");
  expect((await file("2.svg")).status).toBe(404);
});

test.each(["{", "7", `{"scenarioId":"x"}`])(
  "an address that asks %s says what is wrong",
  async (ask) => {
    const { address } = await mappedStudy("Garbled");
    const query = new URLSearchParams({ ask }).toString();
    const response = await server.stranger.fetch(`${address}?${query}`);
    expect(response.status).toBe(200);
    expect(await response.text()).toContain("This can’t be answered as it stands");
  },
);
