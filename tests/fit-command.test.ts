import fs from "node:fs";
import path from "node:path";
import { fit } from "@cenario/model/fit";
import { afterAll, expect, test } from "vitest";
import { ROOT, cenario, hasShared, shared, temporaryFolder } from "./support/command.ts";

const manual = fs.readFileSync(path.join(ROOT, "docs/fitting.md"), "utf8");
const example = JSON.parse(/```json\n(.*?)```/s.exec(manual)[1]);
const folder = temporaryFolder();
afterAll(() => fs.rmSync(folder, { recursive: true }));

function run(job, ...flags) {
  const file = path.join(folder, "job.json");
  fs.writeFileSync(file, typeof job === "string" ? job : JSON.stringify(job));
  return cenario(["fit", file, ...flags]);
}

test("the manual's job prints JSON and nothing else", async () => {
  const { code, stdout, stderr } = await run(example, "--seed", "7", "--method", "l-bfgs-b");
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(JSON.parse(stdout)).toEqual(fit({ ...example, seed: 7, method: "l-bfgs-b" }));
  expect(JSON.parse(stdout).undetermined).toEqual([]);
});

const { free, observed, ...common } = example;

test.each([
  ["stages", { ...common, stages: [{ free, observed }] }],
  ["paths", { ...example, weekly: {} }],
  ["rows", { ...common, free, regions: [{ name: "North", observed }] }],
  ["byDaysAhead", { ...example, backtest: { days: 1 } }],
])("a job can ask for %s", async (key, job) => {
  const { stdout } = await run(job);
  expect(JSON.parse(stdout)[key]).not.toHaveLength(0);
});

test("a time limit gives the best so far, marked as stopped", async () => {
  const { stdout, stderr } = await run(example, "--time-limit", "1e-9");
  expect(JSON.parse(stdout)).toMatchObject({ status: "stopped", undetermined: ["beta", "gamma"] });
  expect(stderr).toBe("The time limit of 1e-9 s was reached.\n");
});

test.each([
  ["{", [], "job.json: This is not JSON."],
  ["[]", [], "A job is a JSON object"],
  [{ ...example, free: { beta: [5, 0] } }, [], "free.beta must be a lower bound and then"],
  [{ ...example, weekly: {}, backtest: {} }, [], "can't have both weekly and backtest."],
  [example, ["--seed", "x"], 'seed must be a whole number from 0 to 4294967295, but it is "x".'],
  [example, ["--time-limit", "soon"], "--time-limit: Give seconds above 0."],
])("mistake %# is named on stderr", async (job, flags, message) => {
  const ended = await run(job, ...flags);
  expect(ended).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test.skipIf(!hasShared)("the boarding school's rates are SciPy's", async () => {
  const { stdout } = await cenario(["fit", shared("data/fits/boarding-school.json")]);
  expect(JSON.parse(stdout).parameters).toMatchObject({
    beta: expect.closeTo(1.6998, 3),
    gamma: expect.closeTo(0.446866, 3),
  });
});
