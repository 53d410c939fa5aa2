import fs from "node:fs";
import path from "node:path";
import { addDays } from "@cenario/model/calendar";
import { afterAll, expect, test } from "vitest";
import { cenario, temporaryFolder } from "../support/command.ts";
import { newDatabase, startServer } from "../support/server.ts";

const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("the gallery has the five studies, and their pages' bundles verify", async () => {
  const { stranger } = await startServer();
  const { publications } = await stranger.request(
    "{ publications(builtIn: true) { nodes { slug } } }",
  );
  expect(publications.nodes.map(({ slug }) => slug).reverse()).toEqual([
    "brazil-relaxed-isolation",
    "minas-gerais-required-isolation",
    "twelve-states",
    "belo-horizonte-isolation",
    "juiz-de-fora-first-wave",
  ]);
  const file = path.join(folder, "bundle.json");
  const bundle = await stranger.fetch("/p/juiz-de-fora-relaxed-isolation/download/bundle.json");
  fs.writeFileSync(file, await bundle.text());
  expect(await cenario(["verify", file])).toMatchObject({ code: 0 });
});

test("with no observations, it prints rows of the manual's table and says what is missing", async () => {
  const { code, stdout } = await cenario(["reproduce"], { DATABASE_URL: await newDatabase() });
  expect(code).toBe(0);
  const rowsOf = (text) => text.replace(/ +/g, " ").match(/^\| \w.*$/gm);
  const manual = fs.readFileSync(new URL("../../docs/studies.md", import.meta.url), "utf8");
  expect(rowsOf(manual)).toEqual(expect.arrayContaining(rowsOf(stdout)));
  // SciPy gives 74,791 and 0.69260.
  expect(stdout).toContain("38.8% isolation | 75,004 | 74,791 | 1.00 |");
  expect(stdout).toContain("R0 of 3.6 | 0.7 | 0.693 | 0.99 |");
  expect(stdout).toContain("Made without: Cases and deaths in Juiz de Fora.");
});

test("observations bring a study's fit, and the scenario that comes from it", async () => {
  const rows = Array.from({ length: 44 }, (_, step) => {
    const date = addDays("2020-03-27", 5 * step);
    return `BR-MG-3136702,${date},${30 + 3 * step ** 2},${Math.round(step ** 2 / 8)}`;
  });
  const header = "region,date,cases_cumulative,deaths_cumulative";
  fs.writeFileSync(path.join(folder, "made-up.csv"), [header, ...rows].join("\n"));
  const env = { DATABASE_URL: await newDatabase() };
  const { stdout } = await cenario(["reproduce", "--data", folder], env);
  const deaths = Number(/Refitted: Deaths \| 257 \| (\d+) /.exec(stdout)?.[1]);
  expect(Math.abs(deaths / (43 ** 2 / 8) - 1)).toBeLessThan(0.25);
  expect(stdout).not.toContain("Made without: Cases and deaths in Juiz de Fora.");
}, 180_000);
