import { expect, test } from "vitest";
import { nextOf, stepsOf } from "./steps.ts";

const list = (...ids) => ({
  totalCount: ids.length,
  nodes: ids.map((id) => ({ id, slug: id, name: id, region: { id: "town" } })),
});
const job = (state) => ({ nodes: [{ id: "job", state }] });
const [datasets, fitted] = [list("cases"), list("set")];

test.each([
  [{}, "/data/import"],
  [{ datasets }, "/fits/new?datasetId=cases"],
  [{ datasets, jobs: job("RUNNING") }, "/fits/job"],
  [{ datasets, jobs: job("FAILED") }, "/fits/new?datasetId=cases"],
  [{ datasets, fitted }, "/scenarios/new?parameterSetId=set&regionId=town"],
  [{ scenarios: list("base") }, "/scenarios/base"],
  [{ scenarios: list("relaxed", "base") }, "/comparisons/new?scenarioIds=base%2Crelaxed"],
  [{ comparisons: list("both") }, "/comparisons/both/publish"],
  [{ publications: list("page") }, undefined],
])("leads on from %#", (made, href) => {
  const lists = ["datasets", "fitted", "jobs", "scenarios", "comparisons", "publications"];
  const progress = { ...Object.fromEntries(lists.map((name) => [name, list()])), ...made } as never;
  expect(nextOf(stepsOf(progress))?.action?.href).toBe(href);
});
