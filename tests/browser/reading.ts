// Short ways to read a comparison's page.

export const BRAZIL = "/p/brazil-relaxed-isolation";

export const mainChart = (page) => page.locator("#chart").getByRole("img");

/** A table's body as rows of cells' text. */
export function rowsOf(table) {
  return table
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim().replace(/\s+/g, " "))),
    );
}

export const summaryOf = (page) => rowsOf(page.getByRole("table", { name: "In numbers" }));

/** Clicks a link and waits until the page has followed it. */
export async function choose(page, name) {
  const link = page.locator("#chart").getByRole("link", { name, exact: true });
  await link.click();
  await link.and(page.locator("[aria-current]")).waitFor();
}

export const whole = (value) => Math.round(value).toLocaleString("en");
