import { describe, expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import {
  checkScenario,
  createRunner,
  InputError,
  parameterPath,
  resolveParameters,
  runCost,
  simulate,
} from "../index.ts";
import { day, errorOfPeak, start } from "../solver/testing/helpers.ts";
import { prepare } from "./prepare.ts";

const seir = catalogueModel("seir-isolation");
const sird = catalogueModel("sird-notified");
const change = { parameter: "u", from: day(10), set: 0.5 };
const scaling = { parameter: "u", from: day(10), scale: 2 };
const trigger = { output: "icu", above: 10 };

function refusal(scenario: object, model = seir) {
  try {
    checkScenario(model, { start, days: 100, ...scenario });
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.field}: ${error.message}`;
  }
}

test.each([
  [{ start: "2020-02-30" }, 'start: "2020-02-30" is not a calendar date. Write it as YYYY-MM-DD.'],
  [{ days: 1.5 }, "days: days must be a whole number from 0 to 36525."],
  [{ start: "9999-12-01" }, "days: A run must end by 9999-12-31."],
  [{ parameters: { r0: 2 } }, 'parameters.r0: The model has no parameter "r0". Did you mean "R0"?'],
  [{ parameters: { u: 1.2 } }, "parameters.u: u is 1.2, outside its range, 0 to 1."],
  [{ parameters: { u: NaN } }, "parameters.u: u must be a finite number."],
  [{ inputs: { x: [1] } }, 'inputs.x: The model has no input "x". There are none.'],
  [
    { solver: { method: "rk4", stepDays: 0 } },
    "solver.stepDays: stepDays must be from 0.001 to 1.",
  ],
  [
    { changes: [{ ...change, from: "soon" }] },
    'changes[0].from: "soon" is not a calendar date. Write it as YYYY-MM-DD.',
  ],
  [
    { changes: [{ ...change, until: day(10) }] },
    "changes[0].until: until must be later than from, 2020-03-11.",
  ],
  [
    { changes: [{ ...change, scale: 2 }] },
    "changes[0]: A change needs exactly one of set and scale.",
  ],
  [{ changes: [{ ...change, set: 2 }] }, "changes[0].set: u is 2, outside its range, 0 to 1."],
  [
    { changes: [{ ...change, rampDays: -1 }] },
    "changes[0].rampDays: rampDays must be from 0 to 36500.",
  ],
  [
    { changes: [{ ...change, parameter: "I0" }] },
    "changes[0].parameter: I0 only sets the model up, so it cannot change on a date. Set it among the parameters instead.",
  ],
  [
    { changes: [{ ...change, parameter: "N" }] },
    "changes[0].parameter: N only sets the model up, so it cannot change on a date. Set it among the parameters instead.",
  ],
  [
    { changes: [{ ...scaling, scale: 3 }] },
    "changes[0].scale: The change takes u to 1.164 by 2020-03-11, outside its range, 0 to 1.",
  ],
  [
    { changes: [scaling, { ...scaling, from: day(20) }] },
    "changes[1].scale: Together, the changes take u to 1.552 by 2020-03-21, outside its range, 0 to 1.",
  ],
  [
    {
      changes: [
        { ...change, set: 0.1, trigger },
        { ...scaling, scale: 3 },
      ],
    },
    "changes[1].scale: Together, the changes take u to 1.164 by 2020-03-11, outside its range, 0 to 1.",
  ],
  [
    { changes: [{ ...change, trigger: { ...trigger, output: "ICU" } }] },
    'changes[0].trigger.output: The model has no output "ICU". Did you mean "icu"?',
  ],
  [
    { changes: [{ ...change, trigger: { ...trigger, releaseBelow: 10 } }] },
    "changes[0].trigger.releaseBelow: releaseBelow must be less than above, 10, or the change would never settle.",
  ],
])("%j is refused", (scenario, message) => {
  expect(refusal(scenario)).toBe(message);
});

test("an input needs a value, and finite ones", () => {
  expect(refusal({ inputs: { world_infected: [null] } }, sird)).toMatch(
    /^inputs.world_infected: .* no values/,
  );
  expect(refusal({ inputs: { world_infected: [1, NaN] } }, sird)).toMatch(
    /Day 1 of world_infected/,
  );
});

test("names that every object has are unknown parameters", () => {
  expect(refusal({ parameters: JSON.parse('{"__proto__": 1}') })).toMatch(
    /no parameter "__proto__"/,
  );
  expect(refusal({ parameters: { constructor: 1 } })).toMatch(/no parameter "constructor"/);
});

test("defaults are filled in", () => {
  expect(resolveParameters(seir, { u: 0 })).toMatchObject({ u: 0, R0: 1.86, N: 20_870_000 });
});

describe("changes", () => {
  const changes = [
    { parameter: "h", from: day(-2), until: day(6), scale: 3, rampDays: 4 },
    { parameter: "h", from: day(3), until: day(4), set: 0.2 },
    { parameter: "h", from: day(3), scale: 0.5 },
    { parameter: "h", from: day(400), set: 1 },
  ];
  const scenario = { start, days: 6, parameters: { h: 0.1 }, changes };
  const expected = [0.2, 0.25, 0.3, 0.1, 0.15, 0.15, 0.05];

  test("apply in order, on `from` and not on `until`", () => {
    expect(errorOfPeak(parameterPath(seir, scenario, "h"), expected)).toBeLessThan(1e-15);
  });

  test("reach outputs on those very days", () => {
    const { ward, I } = simulate(seir, scenario).series;
    expect(
      errorOfPeak(
        ward.map((beds, t) => beds / I[t]),
        expected,
      ),
    ).toBeLessThan(1e-14);
  });

  test("that hold from the start equal setting the parameter, in initial values too", () => {
    const changed = simulate(sird, {
      start,
      days: 30,
      changes: [{ parameter: "theta", from: start, set: 0.5 }],
    });
    const set = simulate(sird, { start, days: 30, parameters: { theta: 0.5 } });
    for (const name in set.series)
      expect(errorOfPeak(changed.series[name], set.series[name])).toBeLessThan(1e-12);
  });

  test("of another size or date use the same compiled code, of which only so much is kept", () => {
    const compiled = (each: object) =>
      prepare(seir, { start, days: 9, changes: [each] }).integrator;
    const first = compiled(change);
    expect(compiled({ ...change, set: 0.1, from: day(3), until: day(5) })).toBe(first);
    for (let count = 2; count < 40; count++)
      prepare(seir, { start, days: 9, changes: Array(count).fill(change) });
    expect(compiled(change)).not.toBe(first);
  });
});

describe("a runner", () => {
  const scenario = { start, days: 60, changes: [scaling] };
  const runner = createRunner(seir, scenario, { vary: ["R0", "u"], outputs: ["icu", "S"] });
  const run = (values: number[]) => {
    const into = new Float64Array(2 * 61);
    return runner.run(values, into) ?? [...into];
  };
  const simulated = (other: object) => {
    const { icu, S } = simulate(seir, { ...scenario, ...other }, { outputs: ["icu", "S"] }).series;
    return [...icu, ...S];
  };

  test("scales the varied value, whatever ran on its code in between", () => {
    const expected = simulated({ parameters: { R0: 3, u: 0.2 } });
    simulated({ days: 9, parameters: { tau_c: 5 }, changes: [{ ...scaling, from: day(2) }] });
    expect(run([3, 0.2])).toEqual(expected);
  });

  test("holds a changed value at the edge of its range", () => {
    expect(run([3, 0.6])).toEqual(
      simulated({ parameters: { R0: 3, u: 0.6 }, changes: [{ ...change, set: 1 }] }),
    );
  });

  test("fails a run whose varied value is itself out of range", () => {
    expect(run([3, 1.1])).toEqual({ time: 0, reason: "u is 1.1, outside its range, 0 to 1" });
    expect(run([NaN, 0])).toEqual({ time: 0, reason: "R0 is NaN, outside its range, 0 to 100" });
  });

  test("refuses unknown names and too little room", () => {
    expect(() => createRunner(seir, scenario, { vary: ["U"] })).toThrow('Did you mean "u"?');
    expect(() => createRunner(seir, scenario, { outputs: ["iuc"] })).toThrow('Did you mean "icu"?');
    expect(() => runner.run([3, 0.2], new Float64Array(61))).toThrow(RangeError);
  });
});

test("cost grows with days and with finer steps", () => {
  const cost = runCost(seir, { start, days: 99 });
  expect(runCost(seir, { start, days: 999 })).toBe(10 * cost);
  expect(runCost(seir, { start, days: 99, solver: { method: "rk4", stepDays: 0.01 } })).toBe(
    100 * cost,
  );
});
