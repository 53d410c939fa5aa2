import fs from "node:fs";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { expectAccessible, openPage, PHONE, visit } from "../support/browser.ts";
import { hasShared, shared } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { BRAZIL, choose, mainChart, rowsOf, summaryOf, whole } from "./reading.ts";

let server;
/** Notified cases on each day, from `simulate` and so from neither the page nor its report. */
let base, relaxed;

beforeAll(async () => {
  server = await startServer({ web: true });
  async function notified(changes) {
    const { simulate } = await server.stranger.request(
      `{ simulate(input: { model: "sird-notified", start: "2020-02-26", days: 41, changes: [${changes}],
        uncertainty: { parameters: ["b", "r", "t_i", "t_f", "theta", "m", "tau1", "tau2", "tau3"], relative: 0.1 } }) {
        series(outputs: ["notified"]) { values low: quantile(level: 0.025) high: quantile(level: 0.975)
          q1: quantile(level: 0.25) q3: quantile(level: 0.75) } } }`,
    );
    return simulate.series[0];
  }
  base = await notified("");
  relaxed = await notified('{ parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }');
});

/** The central value, the 95% interval and the 50% one. */
const cellsOn = (day, { values, low, high, q1, q3 }) => [
  whole(values[day]),
  `${whole(low[day])} to ${whole(high[day])}`,
  `${whole(q1[day])} to ${whole(q3[day])}`,
];

function tooltipOn(day) {
  const worded = ([value, wide, narrow]) => `${value}95% interval${wide}50% interval${narrow}`;
  return `Base${worded(cellsOn(day, base))}Relaxed isolation${worded(cellsOn(day, relaxed))}`;
}

test.each([BRAZIL, "/comparisons/brazil-relaxed-isolation"])(
  "text, summary, tooltip and tables agree at %s",
  async (path) => {
    const page = await openPage(server.url);
    await visit(page, path);
    const [low, high] = [cellsOn(41, base), cellsOn(41, relaxed)];
    const rise = whole(relaxed.values[41] - base.values[41]);
    const share = `${((relaxed.values[41] / base.values[41] - 1) * 100).toFixed(1)}%`;
    const [, least, most] = new RegExp(
      `Compared with “Base”, “Relaxed isolation” raises active notified cases on 7 Apr 2020 by ${rise} \\(95% interval: (3,\\d{3}) to (8\\d,\\d{3})\\)`,
    ).exec(await page.locator("#chart").innerText());
    expect((await summaryOf(page)).map((row) => row.slice(0, 3))).toEqual([
      ["Base", `${low[0]} ${low[1]} 7 Apr 2020`, "baseline"],
      [
        "Relaxed isolation",
        `${high[0]} ${high[1]} 7 Apr 2020`,
        `+${rise} +${least} to +${most} +${share}`,
      ],
    ]);
    await page.locator("#chart").getByRole("slider").focus();
    expect(await page.getByTestId("tooltip").textContent()).toBe(`7 Apr 2020${tooltipOn(41)}`);
    await choose(page, "Table");
    const rows = await rowsOf(page.locator("#chart table"));
    expect(rows).toHaveLength(42);
    expect(rows.at(-1)).toEqual(["7 Apr 2020", ...low, ...high]);
    const differences = await rowsOf(page.locator("#difference-chart"));
    expect(differences.at(-1).slice(0, 3)).toEqual(["7 Apr 2020", rise, `${least} to ${most}`]);
    await expectAccessible(page);
  },
);

test("the last day of a rising curve is not called a peak", async () => {
  const page = await openPage(server.url);
  await visit(page, BRAZIL);
  expect((await summaryOf(page))[1].slice(3)).toEqual([
    "Not reached still rising",
    "–",
    "7 Apr 2020 or later",
  ]);
  expect(await page.locator("#chart").innerText()).toContain("the last value is not a peak");
});

test("the tooltip follows keys, the mouse and a finger", async () => {
  const page = await openPage(server.url, PHONE);
  await visit(page, BRAZIL);
  const [surface, tooltip] = [
    page.locator("#chart").getByRole("slider"),
    page.getByTestId("tooltip"),
  ];
  await surface.press("ArrowLeft");
  expect(await tooltip.textContent()).toBe(`6 Apr 2020${tooltipOn(40)}`);
  await surface.press("Escape");
  expect(await tooltip.count()).toBe(0);
  await surface.tap({ position: { x: 5, y: 100 } });
  expect(await tooltip.textContent()).toContain("26 Feb 2020");
  await mainChart(page).getByText("24 Mar").hover({ force: true });
  await expect
    .poll(() => tooltip.textContent())
    .toContain(`24 Mar 2020Base${whole(base.values[27])}`);
  await expectAccessible(page);
});

test.each([true, false])(
  "the controls put the view in the address (JavaScript: %s)",
  async (javaScriptEnabled) => {
    const page = await openPage(server.url, { javaScriptEnabled });
    await (javaScriptEnabled ? visit(page, BRAZIL) : page.goto(BRAZIL));
    const apply = page.getByRole("button", { name: "Apply" });
    await page.getByLabel("Output").selectOption("D");
    if (!javaScriptEnabled) await apply.first().click();
    for (const name of ["New", "Weekly", "Log"]) await choose(page, name);
    await page.getByLabel("From", { exact: true }).fill("2020-03-10");
    await page.getByRole("checkbox", { name: "Base" }).uncheck();
    if (!javaScriptEnabled) await apply.last().click();
    await page.waitForURL(/output=D&scale=log&period=week&quantity=new&scenario=1&from=2020-03-10/);

    await page.reload();
    const labels = await mainChart(page).locator("text").allTextContents();
    expect(labels).toEqual(expect.arrayContaining(["Relaxed isolation", "14 Mar", "4 Apr", "100"]));
    expect(labels).not.toContain("Base");
    expect(await page.locator("#chart h2").innerText()).toBe(
      "Deaths, new per epidemiological week",
    );
  },
);

test("the back button brings back the view and its fields", async () => {
  const page = await openPage(server.url);
  await visit(page, BRAZIL);
  await page.getByLabel("Output").selectOption("D");
  await page.getByRole("heading", { name: "Deaths", exact: true }).waitFor();
  await page.goBack();
  await expect.poll(() => page.getByLabel("Output").inputValue()).toBe("notified");
});

test("nonsense in the address falls back, and a view with no dates says so", async () => {
  const page = await openPage(server.url);
  await visit(page, `${BRAZIL}?output=__proto__&scale=%00&from=2020-02-30&scenario=9&quantity=new`);
  expect((await summaryOf(page))[0][1]).toContain(whole(base.values[41]));
  await visit(page, `${BRAZIL}?period=week&from=2020-03-02&to=2020-03-04`);
  await page.getByRole("link", { name: "Show everything" }).click();
  await mainChart(page).waitFor();
});

test("the query behind a chart gives the chart's numbers", async () => {
  const page = await openPage(server.url);
  await visit(page, `${BRAZIL}?output=D&period=week&quantity=new&from=2020-03-25&tab=table`);
  const query = await page.getByLabel("GraphQL query").locator("pre").textContent();
  const { curves } = (await server.stranger.request(query)).publication.version.report.chart;
  const rows = await rowsOf(page.locator("#chart table"));
  expect(curves[1].dates).toEqual(["2020-03-28", "2020-04-04"]);
  expect(rows.map((row) => [row[1], row[4]])).toEqual(
    [0, 1].map((week) => curves.map(({ values }) => String(+values[week].toPrecision(3)))),
  );
});

test("the chart downloads in its current view, and the link has a preview", async () => {
  const page = await openPage(server.url);
  await visit(page, `${BRAZIL}?output=D&scenario=1`);
  async function download(name) {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name }).first().click(),
    ]);
    return fs.readFileSync(await file.path());
  }
  const svg = String(await download("as SVG"));
  expect(svg).toMatch(/@font-face.*>Deaths<.*>Relaxed isolation<.*>Model: SIRD/);
  expect(svg).not.toContain(">Base<");
  // Only the title is in this corner, so its ink shows that the font was found.
  const title = await sharp(await download("as PNG"))
    .extract({ left: 0, top: 0, width: 400, height: 110 })
    .toBuffer();
  expect((await sharp(title).stats()).channels[0].min).toBeLessThan(50);
  expect(String(await download("CSV"))).toContain("2020-04-07");

  const address = await page.locator('meta[property="og:image"]').getAttribute("content");
  const preview = await sharp(await (await fetch(address)).arrayBuffer()).metadata();
  expect(preview).toMatchObject({ format: "png", width: 1200, height: 630 });
});

test("the page says what differs, how the model works and how to load observations", async () => {
  const page = await openPage(server.url, { javaScriptEnabled: false });
  await page.goto(BRAZIL);
  expect((await rowsOf(page.locator("#assumptions"))).at(-1)).toEqual([
    "Dated changes",
    "None",
    expect.stringContaining("r × 1.5 from 28 Mar 2020, reached over 10 days"),
  ]);
  expect(await page.getByLabel("Equations").locator("math").count()).toBeGreaterThan(4);
  expect(await rowsOf(page.getByRole("table", { name: "Parameters" }))).toContainEqual([
    expect.stringMatching(/^theta /),
    "0.0812 share",
    "Published [2]",
  ]);
  expect(await page.locator("#data").innerText()).toContain("npm start -- --data FOLDER");
});

test("print keeps the chart and the citation, and drops the controls", async () => {
  const page = await openPage(server.url, { colorScheme: "dark" });
  await visit(page, BRAZIL);
  await expectAccessible(page);
  await page.emulateMedia({ media: "print" });
  expect(
    await page.locator("html").evaluate((html) => getComputedStyle(html).backgroundColor),
  ).toBe("rgb(255, 255, 255)");
  expect(await mainChart(page).count()).toBe(1);
  expect(await page.getByLabel("Citation").innerText()).toContain(`${server.url}${BRAZIL}/v/1`);
  expect(
    await page.locator("button:visible, select:visible, input:visible, nav:visible").count(),
  ).toBe(0);
});

test.skipIf(!hasShared)(
  "with --data, Brazil's reported deaths stand against the curves",
  async () => {
    const loaded = await startServer({ web: true, args: ["--data", shared("data")] });
    const page = await openPage(loaded.url);
    await visit(page, `${BRAZIL}?output=D&tab=table`);
    expect((await rowsOf(page.locator("#chart table"))).at(-1)[7]).toBe("667");
    expect(await page.locator("#data").innerText()).toContain("Credit:");
  },
);
