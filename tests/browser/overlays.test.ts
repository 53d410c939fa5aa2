import { expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { signUp } from "../support/client.ts";
import { importText } from "../support/imports.ts";
import { startServer } from "../support/server.ts";
import { create, createStudy, publish } from "../support/work.ts";
import { openAs } from "./open-as.ts";
import { choose, mainChart, rowsOf } from "./reading.ts";
import { arrive, pick, press } from "./workbench.ts";

const server = await startServer({ web: true });

const HEADER =
  "model_id,reference_date,target,location,target_end_date,output_type,output_type_id,value";
const ROWS = ["2021-03-13", "2021-03-20", "2021-03-27", "2021-04-03"].flatMap((date, week) =>
  [0.025, 0.25, 0.5, 0.75, 0.975].map(
    (level, rank) =>
      `rival,2021-03-06,wk inc case,Town,${date},quantile,${level},${10 * (rank + 1) * 3 ** week}`,
  ),
);

test("another team's projection is picked, found under its view, scored and published", async () => {
  const owner = await signUp(server, "Owner");
  const { comparison, region } = await createStudy(owner);
  const dates = ["2021-03-06", "2021-03-13"];
  const series = [{ name: "cases", kind: "CUMULATIVE", measure: "CASES", dates, values: [5, 50] }];
  await create(owner, "Dataset", { name: "Weekly", regionId: region.id, series });
  const [{ name }] = (await importText(owner, "rival.csv", [HEADER, ...ROWS].join("\n"))).items;

  const editor = await openAs(owner);
  await visit(editor, `/comparisons/${comparison.id}/edit`);
  await pick(editor, "Add a projection", "rival");
  await expectAccessible(editor);
  await press(editor, "Save");
  await arrive(editor, comparison.name);
  const { slug } = await publish(owner, comparison);

  const page = await openPage(server.url, PHONE);
  await visit(page, `/p/${slug}`);
  await page.getByRole("link", { name: "See it under “Cumulative cases, new per week”" }).click();
  await page.getByText(`Imported projection: ${name} (wk inc case; median; rival.csv).`).waitFor();
  expect(await mainChart(page).textContent()).toMatch(/95% interval.*rival/);
  expect(await rowsOf(page.getByRole("table", { name: "Scores against" }))).toEqual([
    [name, "1 13 Mar 2021 to 13 Mar 2021", "7.4", "0%", "100%"],
  ]);
  await expectAccessible(page);

  const { search } = new URL(page.url());
  await choose(page, "Table");
  expect((await rowsOf(page.locator("#chart").getByRole("table")))[0].slice(3, 6)).toEqual([
    "30",
    "10 to 50",
    "20 to 40",
  ]);
  for (const path of [`/embed/${slug}/v/1`, `/p/${slug}/v/1/image/chart.svg`]) {
    expect(await (await server.stranger.fetch(path + search)).text()).toContain("wk inc case");
  }
});
