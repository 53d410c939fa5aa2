import { expect, test } from "vitest";
import { readView, writeView } from "./view.ts";

const report = {
  outputs: [
    { name: "I", kind: "OCCUPANCY" },
    { name: "D", kind: "CUMULATIVE" },
  ],
  charts: [{ output: "D", scale: "LOG", period: "EPI_WEEK", quantity: "NEW" }],
  scenarios: [0, 1, 2].map((position) => ({ position, start: "2020-03-01", days: 30 })),
};
const usual = { ...report.charts[0], scenarios: [0, 1, 2], later: false, table: false };

test("opens on the author's first chart, whose address needs no parameters", () => {
  expect(readView(report, {})).toEqual(usual);
  expect(writeView(report, usual).toString()).toBe("");
});

test.each([
  { output: "__proto__", scale: "constructor", period: "", quantity: "toString" },
  { from: "2020-02-30", to: "soon" },
  { from: "2020-03-20", to: "2020-03-10" },
  { from: "2031-01-01", to: "1999-01-01" },
  { scenario: ["7", "x"], later: "maybe", tab: ["map", "table"] },
])("falls back on %j", (params) => {
  expect(readView(report, params)).toEqual(usual);
});

test("only a running total has what is new", () => {
  expect(readView(report, { output: "I", quantity: "new" }).quantity).toBe("LEVEL");
});

test("reads back the view that it writes", () => {
  const params = {
    scale: "linear",
    period: "day",
    quantity: "level",
    from: "2020-03-05",
    to: "2020-03-09",
    scenario: ["0", "2"],
    later: "1",
    tab: "table",
  };
  const written = writeView(report, readView(report, params));
  expect([...written]).toEqual(
    Object.entries(params).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    ),
  );
});
