// Short ways to work the editors.
import { formatFor } from "@cenario/charts";
import { visit } from "../support/browser.ts";
import { rowsOf } from "./reading.ts";

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const slider = (within, name) => within.getByRole("slider", { name, exact: true });
export const field = (within, name) => within.getByRole("textbox", { name });
export const change = (page, number) =>
  page.getByRole("group", { name: `Change ${number}`, exact: true });

/** Waits until the chart is of the input as it stands. */
export const settled = (page) => page.locator('[data-display][data-run="done"]').waitFor();

export async function openEditor(page, address) {
  await visit(page, address);
  await settled(page);
}

export async function editorSummary(page) {
  await settled(page);
  return rowsOf(page.getByRole("table", { name: "Summary" }));
}

/** A column of the table behind the chart, counted from the first after the dates. */
export async function drawnColumn(page, column) {
  await button(page, "Table").click();
  await settled(page);
  const rows = await rowsOf(page.locator("[data-display]").getByRole("table"));
  await button(page, "Chart").click();
  return rows.map((row) => row[column]);
}

export async function save(page, name = "Save") {
  await button(page, name).click();
  await page.getByRole("status").getByText("Saved", { exact: true }).waitFor();
}

/** An output of a stored scenario, as the server computes it. */
export async function serverValues(member, id, output) {
  const { scenario } = await member.request(
    "query ($id: ID!, $output: String!) { scenario(id: $id) { run { series(outputs: [$output]) { values } } } }",
    { id, output },
  );
  return scenario.run.series[0].values;
}

/** The 95% band of a stored scenario, as the server computes it and a table would write it. */
export async function serverBand(member, id, output) {
  const { scenario } = await member.request(
    `query ($id: ID!, $output: String!) { scenario(id: $id) { run { series(outputs: [$output]) {
      lower: quantile(level: 0.025) upper: quantile(level: 0.975) } } } }`,
    { id, output },
  );
  const [{ lower, upper }] = scenario.run.series;
  const { number } = formatFor("en");
  return lower.map((value, day) => `${number(value)} to ${number(upper[day])}`);
}

export const idIn = (page) => new URL(page.url()).pathname.split("/").at(-1);
