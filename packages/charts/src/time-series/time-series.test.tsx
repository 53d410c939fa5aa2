import { datesFrom } from "@cenario/model/calendar";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { dateNear, formatFor, layOutTimeSeries, readingsOn, TimeSeriesChart } from "../index.ts";
import { standaloneSvg } from "../standalone.tsx";

const format = formatFor("en");
const dates = datesFrom("2020-03-01", 5);
const line = (values, more = {}) => ({ label: "Base", pen: 0, dates, values, ...more });
const layOut = (series, width = 600) =>
  layOutTimeSeries({ description: "Test", ...series }, { width, format });
const markupOf = (layout) => renderToStaticMarkup(<TimeSeriesChart layout={layout} />);
const pathOf = (layout, width = 2.25) =>
  markupOf(layout).match(`d="([^"]*)"[^>]*stroke-width="${width}"`)[1];

test("a line passes through its values and breaks at a gap", () => {
  const layout = layOut({ lines: [line([0, 10, null, 30, 40])] });
  const at = (day) => `${layout.x.position(dates[day])},${layout.y.position(day * 10)}`;
  expect(pathOf(layout)).toBe(`M${at(0)}L${at(1)}M${at(3)}L${at(4)}`);
  expect(at(4)).toBe(`${layout.plot.right},${layout.plot.top}`);
});

test("ten years keep a one-day spike", () => {
  const long = datesFrom("2020-01-01", 3653);
  const layout = layOut({
    lines: [
      line(
        long.map((_, day) => (day === 1234 ? 100 : 1)),
        { dates: long },
      ),
    ],
  });
  expect(pathOf(layout)).toContain(`${layout.x.position(long[1234])},${layout.y.position(100)}`);
  expect(pathOf(layout).split("L").length).toBeLessThan(1200);
});

test("weekly values get their ticks on the weeks' ends", () => {
  const layout = layOut({
    lines: [line([1, 2, 3], { dates: ["2020-03-07", "2020-03-14", "2020-03-21"] })],
  });
  expect(layout.x.ticks.map(({ label }) => label)).toEqual(["7 Mar", "14 Mar", "21 Mar"]);
});

test("capacity steps on its date", () => {
  const steps = [
    { from: null, value: 20 },
    { from: dates[2], value: 30 },
  ];
  const layout = layOut({ lines: [line([0, 10, 20, 30, 40])], limits: [{ label: "Beds", steps }] });
  const { plot, x, y } = layout;
  const [turn, low, high] = [x.position(dates[2]), y.position(20), y.position(30)];
  expect(pathOf(layout, 1.25)).toBe(
    `M${plot.left},${low}L${turn},${low}L${turn},${high}L${plot.right},${high}`,
  );
});

test("capacity far above the curves is named and does not flatten them", () => {
  const layout = layOut({
    lines: [line([0, 1, 2, 3, 4])],
    limits: [{ label: "Beds", steps: [{ from: null, value: 2331 }] }],
  });
  expect(layout.y.domain).toEqual([0, 4]);
  expect(markupOf(layout)).toContain("2,331 ↑");
});

test("zones are shares of a capacity, and step with it", () => {
  const steps = [
    { from: null, value: 20 },
    { from: dates[2], value: 40 },
  ];
  const zones = [
    { label: "Alert", above: 0.5 },
    { label: "Full", above: 1 },
  ];
  const layout = layOut({
    lines: [line([0, 10, 20, 30, 40])],
    limits: [{ label: "Beds", steps, zones }],
  });
  const { plot, x, y } = layout;
  const edge = (before, after) =>
    [
      [plot.left, before],
      [x.position(dates[2]), before],
      [x.position(dates[2]), after],
      [plot.right, after],
    ].map(([at, value]) => `${at},${y.position(value)}`);
  const markup = markupOf(layout);
  expect(markup).toContain(`M${[...edge(20, 40), ...edge(10, 20).reverse()].join("L")}Z`);
  expect(y.domain[1]).toBeGreaterThan(40);
  expect(markup).toMatch(/>Alert<.*>Full</);
});

test("lines that end together at zero are named at their peaks or troughs, and others at their ends", () => {
  const curves = [
    [0, 100, 10, 0, 0],
    [0, 5, 20, 50, 0],
    [0, -40, 0, 0, 0],
    [0, 0, 0, 0, 0],
    [0, 90, 80, 70, 70],
  ];
  const { labels, x, y } = layOut({ lines: curves.map((values) => line(values)) });
  expect(labels.map((label) => [label.x, label.y])).toEqual([
    [x.position(dates[1]), y.position(100)],
    [x.position(dates[3]), y.position(50)],
    [x.position(dates[1]), y.position(-40)],
    [undefined, y.position(0)],
    [undefined, y.position(70)],
  ]);
});

test("differences that share their trough are named at their peaks", () => {
  const { labels, y } = layOut({ lines: [20, 40].map((peak) => line([0, -100, peak, 0, 0])) });
  expect(labels.map((label) => label.y)).toEqual([20, 40].map(y.position));
});

test.each([
  [
    "waves that settle on one level",
    [
      [0, 9, 6, 5, 5],
      [0, 2, 4, 7, 5],
    ],
  ],
  ["one line", [[0, 9, 5, 1, 0]]],
  [
    "equal lines",
    [
      [0, 9, 5, 1, 0],
      [0, 9, 5, 1, 0],
    ],
  ],
  [
    "running totals",
    [
      [0, 1, 2, 9, 9],
      [0, 8, 9, 9, 9],
    ],
  ],
])("%s stay named at the end", (_, curves) => {
  const { labels } = layOut({ lines: curves.map((values) => line(values)) });
  expect(labels.map(({ x }) => x)).toEqual(curves.map(() => undefined));
});

test("the plot grows to hold 27 labels on a phone", () => {
  const lines = Array.from({ length: 27 }, (_, pen) => line([1, 1, 1, 1, 1], { pen }));
  const { plot } = layOut({ lines }, 340);
  expect(plot.bottom - plot.top).toBeGreaterThanOrEqual(27 * 16);
});

test.each([
  { lines: [] },
  { lines: [line([null, null, null, null, null])] },
  { lines: [line([0, 0, 0, 0, 0])], scale: "log" },
  { lines: [line([1, NaN, Infinity, -3, 2])], scale: "log" },
  {
    lines: [line([7], { dates: [dates[0]] })],
    changes: [{ label: "", from: dates[0], rampDays: 3 }],
  },
])("odd input %# draws no NaN", (series) => {
  expect(markupOf(layOut(series))).not.toMatch(/NaN|Infinity|undefined/);
});

test("a position gives the nearest day, and the day gives every series' value", () => {
  const bands = [{ label: "95% interval", lower: [0, 1, 2, 3, 4], upper: [2, 3, 4, 5, 6] }];
  const observed = [{ label: "Reported", dates: [dates[0], dates[3]], values: [9, 8] }];
  const layout = layOut({ lines: [line([1, 2, 3, 4, 5], { bands })], observed });
  const date = dateNear(layout, layout.x.position(dates[2]) - 20);
  expect(readingsOn(layout.series, date)).toMatchObject([
    { label: "Base", value: 3, bands: [{ lower: 2, upper: 4 }] },
    { label: "Reported", value: null },
  ]);
  expect(markupOf(layout)).toContain(">95% interval<");
});

test("a standalone file keeps users' text as text, and needs no style sheet", async () => {
  const layout = layOut({ lines: [line([1, 2, 3, 4, 5], { label: "<b>&\u0001" })] });
  const svg = await standaloneSvg({
    title: '<script>"',
    subtitle: "Deaths",
    sources: ["Source: a test"],
    width: 656,
    draw: () => ({ chart: <TimeSeriesChart layout={layout} />, height: layout.height }),
  });
  expect(svg).toContain(">&lt;b&gt;&amp;<");
  expect(svg).toContain(">&lt;script&gt;&quot;<");
  expect(svg).toContain(">Source: a test<");
  expect(svg).not.toContain("var(");
});
