import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { startServer } from "../support/server.ts";
import { idIn, openEditor, settled } from "./editing.ts";
import { summaryOf } from "./reading.ts";
import { arrive, dialog, field, fillSignUp, follow, pick, press } from "./workbench.ts";

test("two people in a team and an outsider go from sign-up to a published page", async () => {
  const server = await startServer({ web: true });
  const owner = await openPage(server.url);
  const editor = await openPage(server.url, PHONE);
  const outsider = await openPage(server.url, { expectedErrors: /status of 404/ });

  // The owner signs up, names the team and invites a colleague by link.
  await visit(owner, "/workspace");
  await follow(owner, "Create an account");
  await arrive(owner, "Create an account");
  await fillSignUp(owner, "Owner", "owner@example.org");
  await arrive(owner, "Owner");
  expect(await owner.locator('[aria-current="step"]').innerText()).toContain("Import your data");
  await expectAccessible(owner);
  await follow(owner, "Invite colleagues");
  await press(owner, "Rename");
  await field(dialog(owner), "Team's name").fill("Town health office");
  await press(dialog(owner), "Save");
  await arrive(owner, "Town health office");
  await press(owner, "Invite someone");
  await press(dialog(owner), "Make the link");
  const link = await dialog(owner).locator("pre").innerText();
  await expectAccessible(owner);

  await visit(editor, link);
  await arrive(editor, "Join Town health office");
  await fillSignUp(editor, "Editor", "editor@example.org");
  await arrive(editor, "Town health office");
  await expectAccessible(editor);

  // The owner makes a region and values, branches a scenario, and is led to compare the two.
  await visit(owner, "/regions/new");
  await field(owner, "Name").fill("Town");
  await field(owner, "Population").fill("50 000");
  await press(owner, "Create the region");
  await arrive(owner, "Town");
  const regionId = idIn(owner);
  await visit(owner, "/parameter-sets/new");
  await field(owner, "Name").fill("Town values");
  await pick(owner, "Model", "SEIR isolation", "isolation");
  await owner.getByLabel(/^u\b/).fill("0,4");
  await press(owner, "Create the set");
  await arrive(owner, "Town values");
  await openEditor(owner, `/scenarios/new?parameterSetId=${idIn(owner)}&regionId=${regionId}`);
  await press(owner, "Branch with a change");
  await arrive(owner, "Relaxed");
  await settled(owner);
  await follow(owner, "Workspace");
  await follow(owner, "Compare the newest two");
  await field(owner, "Title").fill("Isolation in the town");
  await press(owner.getByRole("group", { name: "Relaxed" }), "Remove");
  await pick(owner, "Add a scenario", "Relaxed", "Relaxed Town");
  await owner.getByRole("group", { name: "Relaxed" }).waitFor();
  await owner.getByRole("group", { name: "Base" }).getByText("Baseline").waitFor();
  await press(owner, "Add a chart");
  await field(owner, "Output").selectOption({ index: 1 });
  await expectAccessible(owner);
  await press(owner, "Create the comparison");
  await arrive(owner, "Isolation in the town");
  const live = new URL(owner.url()).pathname;

  // Both edit it. The second to save is told, and loses nothing; nor does the first.
  await visit(editor, `${live}/edit`);
  await follow(owner, "Edit");
  await field(owner, "Title").fill("Isolation spares the ICU");
  await field(editor, "Markdown").fill("Read with **care**.");
  await press(owner, "Save");
  await arrive(owner, "Isolation spares the ICU");
  await press(editor, "Save");
  await editor.getByText("Owner has changed “Isolation spares the ICU”").waitFor();
  expect(await field(editor, "Markdown").inputValue()).toBe("Read with **care**.");
  await expectAccessible(editor);
  await press(editor, "Save mine anyway");
  await arrive(editor, "Isolation spares the ICU");
  await follow(editor, "History");
  await arrive(editor, "History");
  expect(await editor.getByRole("heading", { level: 2 }).allInnerTexts()).toEqual([
    "Edited by Editor Current",
    "Edited by Owner",
    "Created by Owner",
  ]);

  // The outsider finds the link spent, signs up alone, and is kept out.
  await visit(outsider, link);
  await arrive(outsider, "This link no longer works");
  await visit(outsider, "/sign-up");
  await fillSignUp(outsider, "Outsider", "outsider@example.org");
  await arrive(outsider, "Outsider");
  const history = new URL(editor.url()).pathname;
  for (const path of [live, `${live}/edit`, `${live}/publish`, history]) {
    expect((await outsider.goto(path)).status(), path).toBe(404);
  }
  await visit(outsider, "/search?search=spares");
  await outsider.getByText("Nothing matches this search").waitFor();

  // The owner sees what becomes public, and cannot publish what they have not seen.
  await follow(owner, "Publish");
  const disclosed = await owner.getByRole("table", { name: "What becomes public" }).innerText();
  expect(disclosed).toMatch(/Town values\s+Parameter set\s+Private/);
  await field(owner, "Address").fill("Town!");
  await press(owner, "Publish");
  await owner.getByRole("alert").getByText("Takes small letters").waitFor();
  await expectAccessible(owner);
  await field(owner, "Address").fill("town-isolation");
  await visit(editor, `${live}/edit`);
  await field(editor, "Description").fill("A late addition.");
  await press(editor, "Save");
  await arrive(editor, "Isolation spares the ICU");
  await press(owner, "Publish");
  await owner.getByText("has changed since the preview").waitFor();
  await press(owner, "Load the latest");
  await owner.locator("#preview").getByText("A late addition.").waitFor();
  const previewed = await summaryOf(owner);
  await press(owner, "Publish");
  await owner.waitForURL("/p/town-isolation");

  // Now the outsider can find, read and fork the page, and still not its private source.
  await outsider.reload();
  await follow(outsider, "Isolation spares the ICU");
  await arrive(outsider, "Isolation spares the ICU");
  expect(await summaryOf(outsider)).toEqual(previewed);
  expect(await outsider.locator("strong", { hasText: /^care$/ }).count()).toBe(1);
  await press(outsider, "Fork this");
  await press(outsider, "Make a copy");
  await outsider.getByText(/Forked from/).waitFor();
  await outsider.getByRole("link", { name: "Edit", exact: true }).waitFor();
  expect(await summaryOf(outsider)).toEqual(previewed);
  expect((await outsider.goto(live)).status()).toBe(404);
}, 240_000);
