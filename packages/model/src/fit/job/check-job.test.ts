import { expect, test } from "vitest";
import { InputError } from "../../input-error.ts";
import { checkFitJob, fit } from "../index.ts";
import { outbreakJob } from "../testing/outbreak.ts";

const job = outbreakJob({ I: [20, 27, 36] });
const series = (options) => ({ observed: { I: { values: [1, 2], ...options } } });

function mistakeOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  return expect.unreachable();
}

test.each([
  [{ metod: "x" }, "metod", "is not known. The choices are model, start,"],
  [{ model: "sirr" }, "model", 'There is no model "sirr".'],
  [{ model: undefined }, "model", "but it is missing."],
  [{ model: { document: "- 1" } }, "document", "Line 1, column 1"],
  [{ start: "2020-02-30" }, "start", 'a date written YYYY-MM-DD, but it is "2020-02-30".'],
  [{ free: {} }, "free", "Free at least one parameter."],
  [{ free: { constructor: [0, 1] } }, "free.constructor", "is not known."],
  [{ free: JSON.parse('{"__proto__": [0, 1]}') }, "free.__proto__", "is not known."],
  [{ free: { beta: 1 } }, "free.beta", "must be [lower, upper], but it is 1."],
  [{ free: { beta: [0, "2"] } }, "free.beta[1]", 'must be a number, but it is "2".'],
  [{ free: { beta: [2, 1] } }, "free.beta", "a lower bound and then a higher one"],
  [{ free: { h: [0, 2] } }, "free.h", "must be within 0 to 1, but it is [0,2]."],
  [{ parameters: { N: -1 } }, "parameters.N", "outside its range"],
  [{ observed: {} }, "observed", "Give at least one series."],
  [{ observed: { cases: [1] } }, "observed.cases", "The choices are I, cumulative,"],
  [{ observed: { I: [1, NaN] } }, "observed.I[1]", "must be a number or null, but it is NaN."],
  [{ observed: { I: [null] } }, "observed.I", "has no observation to fit."],
  [series({ weight: 0 }), "observed.I.weight", "must be above 0"],
  [series({ kind: "daily" }), "observed.I.kind", "daily counts need a cumulative output"],
  [{ observed: { R0: [2] }, objective: "poisson" }, "observed.R0", "poisson is for counts"],
  [{ observed: { I: [0, 0] }, objective: "relative-error" }, "observed.I", "no relative error"],
  [{ window: { first: "2020-03-02", last: "2020-03-01" } }, "window.last", "2020-03-02 or later"],
  [{ inputs: { rain: [1] } }, "inputs.rain", 'has no input "rain"'],
  [{ changes: [null] }, "changes[0]", "must be an object"],
  [{ method: "newton" }, "method", "must be one of differential-evolution,"],
  [{ seed: 1.5 }, "seed", "must be a whole number"],
  [{ inherit: { parameters: { b: 1 } } }, "inherit.parameters.b", "is not known."],
])("%j is refused", (change, field, message) => {
  expect(mistakeOf(() => checkFitJob({ ...job, ...change }))).toMatchObject({
    field,
    message: expect.stringContaining(message),
  });
});

test("a job whose model fails everywhere says why", () => {
  const mistake = mistakeOf(() => fit({ ...job, parameters: { N: 10, I0: 20 } }));
  expect(mistake.message).toMatch(/^The model failed at every value tried in the bounds\. .*S/);
});
