import { describe, expect, test, vi } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { createRunner, type Model, type Scenario } from "../index.ts";
import { seededRandom, type Random } from "../random.ts";
import { Integrator } from "../solver/integrator.ts";
import { day, modelOf, start } from "../solver/testing/helpers.ts";
import { LaneSolver } from "./lane-solver.ts";

/** An odd number, so that the last run has no partner. */
const RUNS = 21;

/** Runs both ways, expects the same bits and failures, and counts the runs that the lanes left. */
function compare(
  model: Model,
  rest: Partial<Scenario>,
  vary: Record<string, number[]>,
  outputs?: string[],
) {
  const scenario = { start, days: 90, ...rest };
  const runner = createRunner(model, scenario, { vary: Object.keys(vary), outputs });
  const random = seededRandom(1);
  const rows = Array.from({ length: RUNS }, () =>
    Object.values(vary).map(([low, high]) => low + (high - low) * random.uniform()),
  );
  const size = runner.outputs.length * (scenario.days + 1);
  const together = new Float64Array(RUNS * size);

  const solved = vi.spyOn(Integrator.prototype, "run");
  const failures = runner.runMany(Float64Array.from(rows.flat()), RUNS, together);
  const left = solved.mock.calls.length;
  solved.mockRestore();

  // A runner with no lanes, since `run` would use them too for a large model.
  const noLanes = vi.spyOn(LaneSolver, "for").mockReturnValue(null);
  const plain = createRunner({ ...model }, scenario, { vary: Object.keys(vary), outputs });
  rows.forEach((row, run) => {
    const alone = new Float64Array(size);
    const failure = plain.run(row, alone);
    expect(failures.get(run) ?? null).toEqual(failure);
    if (failures.has(run)) return;
    const differs = alone.findIndex((value, k) => !Object.is(value, together[run * size + k]));
    expect(differs, `the first value that differs in run ${run}`).toBe(-1);
  });
  noLanes.mockRestore();
  const single = new Float64Array(size);
  expect(runner.run(rows[0], single)).toEqual(failures.get(0) ?? null);
  if (!failures.has(0)) expect(single).toEqual(together.subarray(0, size));
  return { left, failed: failures.size };
}

const ALL_IN_LANES = { left: 0, failed: 0 };

/** Every parameter that may vary, within 40% of its default. */
const widely = (model: Model) =>
  Object.fromEntries(
    model.parameters
      .filter((each) => each.changeable && each.default > 0)
      .map((each) => [each.name, [0.6 * each.default, Math.min(each.max, 1.4 * each.default)]]),
  );

describe.each(["sir", "seir-isolation", "sird-notified", "seiris"])("%s", (id) => {
  const model = catalogueModel(id);
  const [parameter] = Object.keys(widely(model));

  test.each<[string, Partial<Scenario>]>([
    ["as it is", {}],
    ["for one day", { days: 1 }],
    ["for two years", { days: 730 }],
    ["at a tight tolerance", { solver: { method: "dormand-prince", tolerance: 1e-10 } }],
    ["with a jump", { changes: [{ parameter, from: day(20), until: day(50), scale: 0.5 }] }],
    ["with a change on day 0", { changes: [{ parameter, from: start, scale: 0.5 }] }],
    ["with a jump on the last day", { changes: [{ parameter, from: day(90), scale: 0.5 }] }],
    [
      "with a ramp to the last day",
      { changes: [{ parameter, from: day(70), rampDays: 20, scale: 0.5 }] },
    ],
  ])("%s is solved in the lanes, to the solver's own bits", (_, scenario) => {
    expect(compare(model, scenario, widely(model))).toEqual(ALL_IN_LANES);
  });
});

test("an input with gaps is followed by lanes that are at different knots", () => {
  const model = catalogueModel("sird-notified");
  const world = Array.from({ length: 60 }, (_, k) => (k % 7 < 3 ? null : 1e5 * 1.05 ** k));
  const vary = { ...widely(model), e: [0, 1e-3] };
  expect(compare(model, { inputs: { world_infected: world } }, vary)).toEqual(ALL_IN_LANES);
});

/** With `idle` further compartments, which take it from the unrolled form to the looped one. */
function draining(rate: string, output: string, idle = 0) {
  const others = Array.from({ length: idle }, (_, k) => `X${k}`);
  return modelOf(`
compartments: { A: 1000 * first, B: 0${others.map((name) => `, ${name}: 1`).join("")} }
parameters:
  k: { default: 1, min: -100, max: 1e6 }
  first: { default: 1, min: -1, max: 1 }
flows:
  - { from: A, to: B, rate: "${rate}" }
outputs:
  B:
  total: { formula: ${["A", ...others].join(" + ")} }
  shown: { formula: "${output}", kind: index }`);
}

describe.each([0, 30])("with %d idle compartments", (idle) => {
  test.each([
    "exp(-k * t / 50)",
    "log(1 + k + t) + log10(k + t)",
    "sqrt(k + t) + (k + t) ^ 0.3",
    "2 + sin(k * t) * cos(t) + tanh(t - 30 * k)",
    "ratio(k, if(t < 10 * k, 0, 3))",
    "if(t >= 20 * k and t < 40 or k > 1.5, 2, 1)",
    "steps(t, 1, 10 * k, 2, 50, 0.5)",
    "clamp(t / 10, k, 4) + abs(t - 30 * k) / 30 + ramp(10, 10 + 10 * k)",
  ])("%s agrees in a flow and in an output", (formula) => {
    const model = draining(`A / 100 * (${formula})`, formula, idle);
    expect(compare(model, {}, { k: [0.5, 2] })).toEqual(ALL_IN_LANES);
  });

  test.each([
    "delay(B, 5 * k) - delay(A * t, 0)",
    "delay(if(t < 10, A, B), k) + delay(B, 200)",
    "max(A, B) - if(A > 500 * k, 2000, 0)",
  ])("%s agrees in an output", (formula) => {
    expect(compare(draining("A / 30", formula, idle), {}, { k: [0.5, 2] })).toEqual(ALL_IN_LANES);
  });

  test.each([
    ["a compartment that goes negative", "k", "1", { k: [5, 20] }],
    ["a negative initial value", "A / 30", "1", { first: [-1, 1] }],
    ["a flow that is not a number", "sqrt(k)", "1", { k: [-1, 1] }],
    ["a condition that is not a number", "if(sqrt(k) > 2, 2, 1)", "1", { k: [-1, 1] }],
    ["an output that is not a number", "A / 30", "sqrt(k * 90 - t)", { k: [0.5, 1.5] }],
    ["an infinite output", "A / 30", "exp(k * t)", { k: [5, 10] }],
    ["a negative delay", "A / 30", "delay(B, k)", { k: [-1, 1] }],
    ["a value out of its range", "A / 30", "1", { first: [0.5, 1.5] }],
  ])("%s fails as in the solver, and spares the other lane", (_, rate, output, vary) => {
    const { left, failed } = compare(draining(rate, output, idle), {}, vary);
    expect(failed).toBeGreaterThan(3);
    expect(failed).toBeLessThan(RUNS - 3);
    expect(left).toBeLessThanOrEqual(failed);
  });
});

test("an infinite compartment fails even where it leaves every flow finite", () => {
  const model = modelOf(`
compartments: { A: 1000, Huge: exp(k) }
parameters: { k: { default: 1, min: 0, max: 1e4 } }
flows: [{ from: A, rate: A / 30 + A / (30 + Huge) }]
outputs: { A: }`);
  expect(compare(model, {}, { k: [600, 800] }, ["A"]).failed).toBeGreaterThan(3);
});

/** Any mixture of the language's operations on these names, whether or not it makes sense. */
function anyFormula(random: Random, names: string[], depth = 3): string {
  const pick = (choices: string[]) => choices[random.below(choices.length)];
  if (depth === 0 || random.below(5) === 0) return pick([...names, "0", "1", "2.5", "30"]);
  const shapes =
    "(#+#) (#-#) (#*#) (#/#) (#^#) ratio(#,#) min(#,#) max(#,#) if(#>#,#,#) if(#<=#,#,#)";
  const shape = pick(`${shapes} ramp(#,#) abs(#) sqrt(#) exp(-#) log(#) clamp(#,#,#)`.split(" "));
  return shape.replaceAll("#", () => anyFormula(random, names, depth - 1));
}

test("random formulas give the same bits and the same failures", () => {
  const random = seededRandom(1);
  const outcomes = Array.from({ length: 60 }, (_, k) => {
    const rate = `A / 100 / (1 + (${anyFormula(random, ["k", "t", "first"])}) ^ 2)`;
    const shown = anyFormula(random, ["k", "t", "A", "B", "delay(B, 3 * k)"]);
    return compare(draining(rate, shown, 8 * (k % 2)), { days: 40 }, { k: [-1, 9] });
  });
  expect(outcomes.filter(({ left }) => left === 0).length).toBeGreaterThan(10);
  expect(outcomes.filter(({ failed }) => failed > 0).length).toBeGreaterThan(10);
});

test("a run that decays to nothing, and dips below zero there, is left to the solver", () => {
  const model = catalogueModel("seiris");
  const { left, failed } = compare(model, { days: 3650 }, widely(model));
  expect([left > 0, left < RUNS / 2, failed]).toEqual([true, true, 0]);
});

test("a run that needs the stiff method is left to the solver", () => {
  const model = draining("k * (A - B)", "1");
  expect(compare(model, { days: 20 }, { k: [1e4, 2e4] })).toEqual({ left: RUNS, failed: 0 });
});

test.each<[string, Partial<Scenario>]>([
  ["bed-feedback", {}],
  ["sir", { solver: { method: "rk4" } }],
])("%s with %j has no lanes, and is solved all the same", (id, scenario) => {
  const model = catalogueModel(id);
  const [first] = Object.entries(widely(model));
  expect(compare(model, scenario, Object.fromEntries([first]))).toEqual({ left: RUNS, failed: 0 });
});

test("runners that take turns in the one memory don't disturb each other, also as it grows", () => {
  const model = catalogueModel("sir");
  const [short, long] = [10, 30_000].map((days) => createRunner(model, { start, days }));
  const run = (runner: typeof short, days: number) => {
    const into = new Float64Array(runner.outputs.length * (days + 1));
    expect(runner.runMany(new Float64Array(), 1, into).size).toBe(0);
    return into;
  };
  const before = run(short, 10);
  expect(run(long, 30_000).subarray(0, 11)).toEqual(before.subarray(0, 11));
  expect(run(short, 10)).toEqual(before);
});
