import { beforeAll, expect, test } from "vitest";
import { expectAccessible, PHONE, visit } from "../support/browser.ts";
import { invitationFrom, signUp } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, publish, update } from "../support/work.ts";
import { idIn } from "./editing.ts";
import { openAs } from "./open-as.ts";
import { rowsOf, summaryOf } from "./reading.ts";
import { arrive, beginAction, dialog, field, follow, pick, press } from "./workbench.ts";

let server, owner;
beforeAll(async () => {
  server = await startServer({ web: true });
  owner = await signUp(server, "Owner");
});

test("a region gets a new parent and beds by date, and an old revision is restored", async () => {
  const page = await openAs(owner, PHONE);
  await visit(page, "/regions/new");
  await field(page, "Name").fill("Riverside");
  await pick(page, "Part of", "Lowlands", "New region “Lowlands”");
  await press(dialog(page), "Create the region");
  await dialog(page).waitFor({ state: "detached" });
  await field(page, "Population").fill("1.250.000");
  const icu = page.getByRole("group", { name: "ICU beds", exact: true });
  await press(icu, "Add beds");
  await press(icu, "Add a later number");
  await field(icu, "Beds").first().fill("80");
  await field(icu, "Beds").last().fill("120,5");
  await field(icu, "From").last().fill("2021-04-01");
  await expectAccessible(page);
  await press(page, "Create the region");
  await arrive(page, "Riverside");
  const id = idIn(page);
  const stored = async () =>
    (
      await owner.request(
        `{ region(id: "${id}") { population parent { name } icuBeds { from beds } } }`,
      )
    ).region;
  const created = {
    population: 1_250_000,
    parent: { name: "Lowlands" },
    icuBeds: [
      { from: null, beds: 80 },
      { from: "2021-04-01", beds: 120.5 },
    ],
  };
  expect(await stored()).toEqual(created);
  await expectAccessible(page);

  await follow(page, "Edit");
  await page.getByRole("combobox", { name: "Part of" }).fill("");
  await page.keyboard.press("Tab");
  await field(page, "Population").fill("");
  await press(page, "Save");
  await arrive(page, "Riverside");
  expect(await stored()).toEqual({ ...created, population: null, parent: null });
  await follow(page, "History");
  await page.getByRole("cell", { name: "Lowlands" }).first().waitFor();
  await expectAccessible(page);
  await press(page, "Restore revision 1");
  await arrive(page, "Riverside");
  expect(await stored()).toEqual(created);
});

test("a long list is paged and searched, and the picker works by keyboard", async () => {
  const member = await signUp(server, "Many");
  for (let number = 1; number <= 22; number++)
    await create(member, "Region", { name: `District ${number}.` });
  const page = await openAs(member);
  await visit(page, "/regions?after=nonsense");
  await page.getByText("22 in all").waitFor();
  await follow(page, "Older");
  await page.getByRole("link", { name: "District 1." }).waitFor();
  await page.getByRole("searchbox").fill("district 22");
  await press(page, "Search");
  await page.waitForURL(/search=/);
  expect(await page.locator("tbody tr").count()).toBe(1);

  await visit(page, "/regions/new");
  const picker = page.getByRole("combobox", { name: "Part of" });
  await picker.press("ArrowDown");
  await page.getByText("There are more.").waitFor();
  await expectAccessible(page);
  await picker.pressSequentially("district 13");
  await page.getByRole("option", { name: "District 13." }).waitFor();
  await picker.press("ArrowDown");
  await picker.press("Enter");
  expect(await picker.inputValue()).toBe("District 13.");
});

test("a parameter set inherits what it leaves empty, and keeps to the model's ranges", async () => {
  const parent = await create(owner, "ParameterSet", {
    name: "Slow recovery",
    modelId: "sir",
    values: [{ name: "gamma", value: 0.05 }],
  });
  const page = await openAs(owner, { locale: "pt-BR" });
  await visit(page, `/parameter-sets/${parent.id}`);
  await follow(page, "Nova variante");
  await field(page, "Nome").fill("Contágio alto");
  expect(await page.getByLabel(/^gamma/).getAttribute("placeholder")).toBe("0,05");
  await page.getByLabel(/^beta/).fill("-1");
  await press(page, "Criar o conjunto");
  await page.getByText("Informe 0 ou mais.").waitFor();
  await expectAccessible(page);
  await page.getByLabel(/^beta/).fill("0,45");
  await press(page, "Criar o conjunto");
  await arrive(page, "Contágio alto");
  const table = await page.getByRole("table", { name: "Valores" }).innerText();
  expect(table).toMatch(/0,45\s.*\s+Este conjunto/);
  expect(table).toMatch(/0,05\s.*\s+Slow recovery/);
  await expectAccessible(page);
});

test("an item is shared with what it uses, archived, forked and deleted", async () => {
  const { region, comparison } = await createStudy(owner, "Harbour");
  const page = await openAs(owner);
  const path = `/comparisons/${comparison.id}`;
  const strangersStatus = async () => (await server.stranger.fetch(path)).status;
  await visit(page, path);
  await beginAction(page, "Make public");
  await dialog(page).getByRole("link", { name: "Harbour values" }).waitFor();
  await expectAccessible(page);
  await press(dialog(page), "Make public");
  await page.getByText("Public", { exact: true }).waitFor();
  expect(await strangersStatus()).toBe(200);
  await press(await beginAction(page, "Make private"), "Make private");
  await page.getByText("Private", { exact: true }).waitFor();
  expect(await strangersStatus()).toBe(404);

  await visit(page, `/regions/${region.id}`);
  await (await beginAction(page, "Delete")).getByRole("link", { name: "Harbour base" }).waitFor();
  await press(page, "Close");
  await press(await beginAction(page, "Archive"), "Archive");
  await page.getByText("This is archived").waitFor();
  await press(await beginAction(page, "Fork"), "Make the copy");
  await arrive(page, "Harbour (copy)");
  await field(await beginAction(page, "Rename"), "Name").fill("Spare");
  await press(page, "Save");
  await arrive(page, "Spare");
  const id = idIn(page);
  await press(await beginAction(page, "Delete"), "Delete for good");
  await arrive(page, "Regions");
  expect(await owner.request(`{ item(id: "${id}") { id } }`)).toEqual({ item: null });
});

test("a page gets a version, is unlisted, withdrawn and reinstated; its bundle imports", async () => {
  const { comparison } = await createStudy(owner, "Valley");
  const { slug } = await publish(owner, comparison);
  const standing = async () =>
    (await server.stranger.request(`{ publication(slug: "${slug}") { listed withdrawal } }`))
      .publication;
  const page = await openAs(owner);
  await visit(page, `/comparisons/${comparison.id}/publish`);
  await page.getByText("Nothing has changed since version 1").waitFor();
  await visit(page, `/comparisons/${comparison.id}/edit`);
  await press(page, "Move up");
  await press(page, "Save");
  await follow(page, "Publish");
  await press(page, "Publish version 2");
  await page.waitForURL(`/p/${slug}`);
  const published = await summaryOf(page);
  expect(published[0][0]).toContain("Valley isolation");

  await visit(page, "/publications?search=valley");
  await follow(page, "Manage");
  await press(page, "Make it unlisted");
  expect(await rowsOf(page.getByRole("table", { name: "Versions" }))).toHaveLength(2);
  await press(page, "Withdraw the page");
  await field(page, "Reason").fill("A wrong rate.");
  await press(dialog(page), "Withdraw the page");
  await expect.poll(standing).toEqual({ listed: false, withdrawal: "A wrong rate." });
  await expectAccessible(page);
  await press(page, "Reinstate the page");
  await expect.poll(standing).toEqual({ listed: false, withdrawal: null });

  const { publication } = await owner.request(
    `{ publication(slug: "${slug}") { version { report { downloads { format path } } } } }`,
  );
  const { path } = publication.version.report.downloads.find(({ format }) => format === "BUNDLE");
  const bundle = Buffer.from(await (await owner.fetch(path)).arrayBuffer());
  await visit(page, "/comparisons/import");
  const upload = async (buffer) => {
    await field(page, "Bundle").setInputFiles({ name: "a.json", mimeType: "text/plain", buffer });
    await press(page, "Import");
  };
  await upload(bundle.subarray(0, 500));
  await page.getByRole("alert").filter({ hasText: "Is not JSON, or is cut short" }).waitFor();
  await upload(bundle);
  await arrive(page, "Valley compared");
  expect(await summaryOf(page)).toEqual(published);
});

test("markup in users' text stays text on every page", async () => {
  const markup = `<b id="marked">"&amp;</b>`;
  const member = await signUp(server, markup);
  const { region, set, comparison } = await createStudy(member, markup);
  await update(member, "Comparison", comparison, { description: markup, text: markup });
  const { slug } = await publish(member, comparison, { authors: markup });
  const page = await openAs(member, { ...PHONE, colorScheme: "dark" });
  for (const path of [
    ...["/workspace", "/account", "/teams", `/teams/${member.teamId}`, "/publications"],
    ...["/regions", `/regions/${region.id}`, `/regions/${region.id}/edit`],
    ...["/parameter-sets", `/parameter-sets/${set.id}`, `/parameter-sets/${set.id}/edit`],
    ...["", "/edit", "/publish"].map((end) => `/comparisons/${comparison.id}${end}`),
    ...["/comparisons", `/history/${comparison.id}`, `/publications/${slug}`],
    `/search?${new URLSearchParams({ search: markup })}`,
    `/join/${(await invitationFrom(member, "EDITOR")).secret}`,
  ]) {
    await visit(page, path);
    expect(await page.locator("main").innerText(), path).toContain(markup);
    expect(await page.locator("#marked").count(), path).toBe(0);
    await expectAccessible(page);
  }
}, 240_000);

test.each([
  "/regions/nothing",
  "/regions/sir",
  "/regions/%00",
  "/regions/sir/edit",
  "/regions/new?parentId=%00",
  "/parameter-sets/%00",
  "/comparisons/new?scenarioIds=nothing",
  "/comparisons/new?scenarioIds=%00",
  "/history/nothing",
  "/teams/nothing",
  "/publications/%00",
])("%s answers 404", async (path) => expect((await owner.fetch(path)).status).toBe(404));

test("a picker that is left at once after typing doesn't take the focus back", async () => {
  const page = await openAs(owner);
  await visit(page, "/regions/new");
  await page.getByRole("combobox", { name: "Part of" }).focus();
  const population = field(page, "Population");
  // In one task, as on a machine that is too busy to draw between two keys.
  await population.evaluate((next) => {
    document.execCommand("insertText", false, "L");
    return Promise.resolve().then(() => next.focus());
  });
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await page.keyboard.type("12");
  expect(await population.inputValue()).toBe("12");
});
