import { expect, test } from "vitest";
import { HUBVERSE_LEVELS, readProjections, writeResults } from "../index.ts";
import { facts, read, sourceOf } from "../testing/read.ts";
import { projectionsFrom } from "./results.ts";

const scenario = (name, scale) => ({
  name,
  model: "seir",
  region: "06",
  dates: ["2020-03-01", "2020-03-02"],
  outputs: [
    {
      name: "icu",
      kind: "occupancy",
      measure: "icu",
      values: Float64Array.of(1.012, scale / 3),
      mean: [-1e-9, scale * 1e21],
      sd: [0, null],
      quantiles: HUBVERSE_LEVELS.map((level) => ({ level, values: [level, scale * level] })),
      samples: [
        [1, scale],
        [2, -scale],
      ],
    },
  ],
});
const RESULTS = {
  title: "Beds",
  notes: ["Data: ours"],
  scenarios: [scenario("base", 1), scenario('=HYPERLINK("x"), São', 7)],
};

async function readBack(format, results = RESULTS) {
  const { bytes, extension } = await writeResults(results, format);
  return (await readProjections(sourceOf(bytes, `beds.${extension}`))).projections;
}
const textOf = async (format, results = RESULTS) =>
  Buffer.from((await writeResults(results, format)).bytes).toString();

test.each([
  ["json", {}],
  ["csv", { samples: [] }],
  ["xlsx", { samples: [] }],
  ["hubverse", { central: null, sd: null }],
])("%s reads back equal in all that it has a place for", async (format, lost) => {
  expect(await readBack(format)).toEqual(
    projectionsFrom(RESULTS).map((one) => ({ ...one, ...lost })),
  );
});

test("hubverse CSV has exact levels, paired samples, and no live formula", async () => {
  const lines = (await textOf("hubverse")).split("\n");
  const levels = lines.filter((line) => line.includes(",base,") && line.includes("03-02,quantile"));
  expect(levels.map((line) => line.split(",")[8]).join(" ")).toBe(
    "0.01 0.025 0.05 0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5 0.55 0.6 0.65 0.7 0.75 0.8 0.85 0.9 0.95 0.975 0.99",
  );
  expect(lines.filter((line) => line.includes("03-02,sample,2,"))).toEqual([
    "seir,base,2020-03-01,icu,1,06,2020-03-02,sample,2,-1",
    `seir,"'=HYPERLINK(""x""), São",2020-03-01,icu,1,06,2020-03-02,sample,2,-7`,
  ]);
});

test("a run with no uncertainty goes to the hubverse as a mean", async () => {
  const outputs = [{ name: "D", kind: "cumulative", values: [1, 2] }];
  const results = { title: "", scenarios: [{ ...scenario("base", 1), outputs }] };
  expect(await readBack("hubverse", results)).toMatchObject([{ mean: [1, 2], quantiles: [] }]);
});

test("results that would not read back are not written", async () => {
  const twice = { title: "", scenarios: [scenario("a", 1), scenario("a", 2)] };
  await expect(writeResults(twice, "csv")).rejects.toThrow('Two scenarios are named "a"');
  await expect(writeResults({ title: "", scenarios: [scenario("a", NaN)] }, "csv")).rejects.toThrow(
    "NaN",
  );
});

test("an export read as a table is marked as projections, with no measure", async () => {
  const table = await read(await textOf("csv"));
  expect(table.mapping.layout).toBe("projections");
  expect(facts(table)).toContain("06 2020-03-01 icu (base) 1.012");
  expect(table.regions[0].series.filter(({ measure }) => measure !== null)).toEqual([]);
});
