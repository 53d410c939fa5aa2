import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { importText, startMirror } from "../support/imports.ts";
import { startServer } from "../support/server.ts";

const ITALY = `data,stato,ricoverati_con_sintomi,terapia_intensiva,totale_positivi,dimessi_guariti,deceduti,totale_casi
2020-03-01T18:00:00,ITA,10,2,90,5,5,100\n`;
const mirror = await startMirror(new Map([["dpc-covid19-ita-andamento-nazionale.csv", ITALY]]));
const server = await startServer({ web: true, env: { CENARIO_PUBLISHER_MIRROR: mirror.url } });

async function ownersPage(options = {}) {
  const owner = await signUp(server, "Owner");
  const page = await openPage(server.url, options);
  const [name, value] = owner.headers.cookie.split(/=(.*)/);
  await page.context().addCookies([{ name, value, url: server.url }]);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const choose = (name, text) =>
    page
      .getByLabel("Choose a file")
      .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  return { owner, page, press, choose };
}

test("a file with no year and no region is asked about, corrected, stored and revised", async () => {
  const { page, press, choose } = await ownersPage();
  await visit(page, "/data/import");
  await choose("state.csv", "Data;Total de casos;Exames\n26 fev;1;5\n27 fev;3;9\n");
  const answer = async (label, text) => {
    await page.getByRole("textbox", { name: label }).fill(text);
    await press("Continue");
  };
  await answer("Year of the earliest date", "2020");
  await answer("Region, where a row names none", "MG");
  await press("Is it Minas Gerais? Use that");
  await expectAccessible(page);
  const reread = page.waitForResponse((response) =>
    response.request().postData()?.includes('"ignore":true'),
  );
  await page.getByRole("checkbox", { name: "Exames" }).uncheck();
  await reread;
  await page.getByLabel("Credit", { exact: true }).fill("<b>The state</b>");
  await press("Import");
  await page.getByRole("link", { name: "Minas Gerais (state)" }).click();

  await page.getByText("<b>The state</b>").waitFor();
  expect(
    await page.getByLabel("Series", { exact: true }).locator("option").allTextContents(),
  ).toEqual(["Total de casos"]);
  await expectAccessible(page);
  await page.getByLabel("Form", { exact: true }).selectOption("Daily");
  await page.getByRole("tab", { name: "Table" }).click();
  expect(await page.getByRole("row", { name: "27 Feb 2020" }).getByRole("cell").textContent()).toBe(
    "2",
  );

  await page.getByRole("link", { name: "Upload a revision" }).click();
  await choose("later.csv", "uf;data;Total de casos\nBR-MG;2020-02-28;7\n");
  await page.getByText("New version", { exact: true }).waitFor();
  await press("Import");
  await page.getByText("New: 0. Revised: 1.").waitFor();
});

test("a large file is read by a job, and only the chosen regions are stored", async () => {
  const { page, press, choose } = await ownersPage(PHONE);
  await visit(page, "/data/import");
  const note = "x".repeat(9_000);
  const rows = Array.from(
    { length: 600 },
    (_, town) => `Town ${town},2021-03-01,${town},${note}\n`,
  );
  await choose("towns.csv", `city,date,total cases,notes\n${rows.join("")}`);
  await press("Select none");
  await page.getByLabel("Find a region").fill("town 599");
  await press("Select all found");
  await expectAccessible(page);
  await press("Import");
  await page.getByText("New: 1. Revised: 0. Unchanged: 0. Regions made: 1.").waitFor();
});

test("the button pulls a publisher, against which a projection is scored", async () => {
  const { owner, page, press } = await ownersPage();
  await visit(page, "/data");
  await expectAccessible(page);
  await press("Fetch from a publisher");
  await page.getByLabel("Publisher", { exact: true }).selectOption("DPC");
  await press("Fetch");
  await page.getByText("New: 1.").waitFor();

  const rows = ["0.25,80", "0.5,90", "0.75,120"].map(
    (row) => `Team,IT,cum case,2020-03-01,quantile,${row}\n`,
  );
  await importText(
    owner,
    "forecast.csv",
    `model_id,location,target,target_end_date,output_type,output_type_id,value\n${rows.join("")}`,
  );
  await visit(page, "/data/projections");
  await page.getByRole("link", { name: "Team, Italy" }).click();
  expect(
    await page.getByRole("row", { name: "Absolute error" }).getByRole("cell").textContent(),
  ).toBe("10");
  await expectAccessible(page);
});
