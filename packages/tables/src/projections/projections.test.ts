import { expect, test } from "vitest";
import { readProjections } from "../index.ts";
import { sourceOf } from "../testing/read.ts";

const HEADER = "origin_date,target,horizon,location,age_group,output_type,output_type_id,value";
const hub = (...rows) =>
  readProjections(
    sourceOf(
      [HEADER, ...rows.map((row) => `2025-01-04,wk inc flu hosp,${row}`)],
      "2025-01-04-team-model.csv",
    ),
  );

test("hubverse output is gathered by task, under the model that the file is named for", async () => {
  const { projections, warnings } = await hub(
    "1,06,65+,quantile,0.9,30",
    "1,06,65+,quantile,0.15000000000000002,10",
    "-1,06,65+,median,NA,5",
    "1,06,65+,mean,,21",
    "1,06,65+,sample,s1,19",
    "1,06,65+,pmf,increase,0.4",
    "1,06,0-64,mean,NA,2",
  );
  expect(projections).toHaveLength(2);
  expect(projections[0]).toEqual({
    model: "team-model",
    scenario: null,
    location: "06",
    target: "wk inc flu hosp",
    referenceDate: "2025-01-04",
    qualifiers: [{ name: "age_group", value: "65+" }],
    kind: "weekly",
    measure: "admissions",
    dates: ["2024-12-28", "2025-01-11"],
    central: null,
    mean: [null, 21],
    median: [5, null],
    sd: null,
    quantiles: [
      { level: 0.15, values: [null, 10] },
      { level: 0.9, values: [null, 30] },
    ],
    samples: [{ id: "s1", values: [null, 19] }],
  });
  expect(warnings).toContainEqual(expect.objectContaining({ code: "rows-skipped", rows: [7] }));
});

test("crossing quantiles are reported, and contradictions and bad levels refused", async () => {
  const { warnings } = await hub("1,US,,quantile,0.1,9", "1,US,,quantile,0.9,8");
  expect(warnings.map(({ code }) => code)).toContain("crossing-quantiles");
  await expect(hub("1,US,,mean,NA,1", "1,US,,mean,NA,2")).rejects.toThrow(
    "Row 3: It gives 2 for the figure that row 2 gives as 1.",
  );
  await expect(hub("1,US,,quantile,50,1")).rejects.toThrow(
    'Row 2, column "output_type_id": "50" is not a level from 0 to 1.',
  );
});

test("the older Forecast Hub layout is read too", async () => {
  const { projections } = await readProjections(
    sourceOf([
      "forecast_date,target,target_end_date,location,type,quantile,value",
      "2020-06-01,1 wk ahead cum death,2020-06-06,US,point,NA,10",
      "2020-06-01,2 wk ahead cum death,2020-06-13,US,point,NA,12",
    ]),
  );
  expect(projections).toMatchObject([
    { target: "wk cum death", kind: "cumulative", measure: "deaths", central: [10, 12] },
  ]);
});

test("observations and other JSON are no projections", async () => {
  for (const content of ["date,cases\n2020-03-01,1", '{"format": "other"}']) {
    await expect(readProjections(sourceOf(content))).rejects.toMatchObject({
      code: "not-projections",
    });
  }
});
