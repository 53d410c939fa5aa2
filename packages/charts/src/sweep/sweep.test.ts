import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { formatFor } from "../format.ts";
import { cellNear, drawSweep } from "./draw-sweep.ts";
import { leverScale } from "./lever-scale.ts";
import { shadesFor } from "./shades.tsx";
import type { HeatMap } from "./sweep.ts";

const format = formatFor("en");
const map: HeatMap = {
  kind: "heat-map",
  description: "Peaks",
  label: "Peak",
  x: { label: "Share", values: [0, 0.5, 1], scale: "linear" },
  y: { label: "Reduction", values: [1, 10, 100], scale: "log" },
  results: [
    [9000, 8000, 7000],
    [9000, 500, null],
    [9000, 40, 2],
  ],
  doubts: { cells: [], label: "Still rising" },
  gapLabel: "Failed",
  contour: {
    lines: [
      [
        [0.5, 10],
        [0.5, 100],
      ],
    ],
    label: "<Beds>",
  },
};

test("a contour passes through the centres of the cells that it names, and rows go upward", () => {
  const drawn = drawSweep(map, { width: 600, format });
  const { columns, rows } = drawn;
  const markup = renderToStaticMarkup(drawn.chart);
  expect(markup).toContain(`M${columns[1]},${rows[1]}L${columns[1]},${rows[2]}`);
  expect(markup).toContain("&lt;Beds&gt;");
  expect(markup).toContain("Failed");
  expect(markup).not.toContain("Still rising");
  expect(cellNear(drawn, drawn.plot.right, drawn.plot.bottom)).toEqual({ column: 2, row: 0 });
});

test.each([
  [
    [2, 9000],
    [3, 10, 30, 100, 300, 1000, 3000],
  ],
  [
    [100, 700],
    [200, 300, 400, 500, 600, 700],
  ],
  [[5, 5], [5]],
])("results of %j are classed at %j", (results, thresholds) => {
  expect(shadesFor(results).thresholds).toEqual(thresholds);
});

test("a logarithmic axis has as many round ticks as fit", () => {
  const labels = (length: number) =>
    leverScale(map.y, { range: [0, length], format }).ticks.map(({ label }) => label);
  expect(labels(600)).toEqual(["1", "2", "5", "10", "20", "50", "100"]);
  expect(labels(100)).toEqual(["1", "10", "100"]);
});

test("results that are all zero or all missing draw with no NaN", () => {
  for (const result of [0, null]) {
    const results = map.results.map((row) => row.map(() => result));
    const ranges = { spans: [], label: "" };
    const curve = { ...map, kind: "curve" as const, results, limits: [], ranges };
    for (const sweep of [{ ...map, results }, curve])
      expect(renderToStaticMarkup(drawSweep(sweep, { width: 300, format }).chart)).not.toContain(
        "NaN",
      );
  }
});
