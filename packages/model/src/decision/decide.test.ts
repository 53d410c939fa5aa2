import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { simulate } from "../scenario/simulate.ts";
import { filling, halvedFromDayTen, tank, twentyDays } from "../uncertainty/testing/tank.ts";
import { applyLever, checkDecision, decide, type DecisionRequest } from "./index.ts";

function isolation(R0: number, days = 730): DecisionRequest {
  return {
    model: catalogueModel("seir-isolation"),
    scenario: { start: "2020-03-01", days, parameters: { R0 } },
    lever: { kind: "parameter", parameter: "u" },
    output: "icu",
    limit: 2331,
  };
}

const inflow: DecisionRequest = {
  model: tank,
  scenario: twentyDays,
  lever: { kind: "parameter", parameter: "inflow" },
  output: "load",
  limit: 150,
};

test.each([
  [3.6, 0.6926],
  [1.86, 0.405],
])("at R0 = %d the least isolation is %d, and its peak is a true one", (R0, u) => {
  const request = isolation(R0);
  const { answer, ...decision } = decide(request);
  expect(answer!.value).toBeCloseTo(u, 4);
  expect(answer!.central).toMatchObject({ stillRising: false, firstDayOver: null });
  expect(decision).toMatchObject({
    verdict: "found",
    seek: "least",
    monotone: true,
    beyondHorizon: { pushedPast: false, central: { peakDate: answer!.central!.peakDate } },
  });
  const { series } = simulate(
    request.model,
    applyLever(request.scenario, request.lever, answer!.value),
  );
  expect(Math.max(...series.icu)).toBeLessThanOrEqual(2331);
  expect(Math.max(...series.icu)).toBeGreaterThan(2330);
});

test("over half a year less isolation seems enough, but only puts the peak off", () => {
  const { answer, beyondHorizon } = decide(isolation(3.6, 180));
  expect(answer!.value).toBeLessThan(0.685);
  expect(answer!.central!.stillRising).toBe(true);
  expect(beyondHorizon).toMatchObject({
    pushedPast: true,
    lastingValue: expect.closeTo(0.6926, 4),
  });
});

test("a wave that returns when isolation ends with the horizon is pushed past it", () => {
  const request = isolation(3.6, 100);
  const changes = [{ parameter: "u", from: "2020-03-01", until: "2020-06-10", set: 0.9 }];
  const decision = decide({
    ...request,
    scenario: { ...request.scenario, changes },
    lever: { kind: "change-size", change: 0, min: 0.8 },
  });
  expect(decision).toMatchObject({
    verdict: "every-value-works",
    answer: { value: 0.8, central: { stillRising: false } },
    beyondHorizon: { pushedPast: true, lastingValue: null },
  });
});

test("where less is safer, the greatest value is sought", () => {
  expect(decide(inflow)).toMatchObject({
    seek: "greatest",
    answer: { value: expect.closeTo(7.5, 4) },
  });
  expect(decide({ ...inflow, seek: "least" }).answer!.value).toBe(0);
});

test("beds that change by date bind on the tightest day", () => {
  const limit = [
    { from: null, beds: 40 },
    { from: "2020-03-12", beds: 150 },
  ];
  expect(decide({ ...inflow, limit }).answer!.value).toBeCloseTo(4, 4);
});

test("a change's size and its latest start are found", () => {
  const request = { ...inflow, scenario: { ...twentyDays, ...halvedFromDayTen }, limit: 132 };
  const size = decide({ ...request, lever: { kind: "change-size", change: 0 } });
  expect(size.answer!.value).toBeCloseTo(0.32, 5);
  const start = decide({ ...request, lever: { kind: "change-start", change: 0 } });
  expect(start.answer).toMatchObject({ value: 6, date: "2020-03-07" });
});

test("when no value works, the closest is given", () => {
  const lever = { kind: "parameter", parameter: "inflow", min: 9 } as const;
  expect(decide({ ...inflow, lever })).toMatchObject({
    verdict: "no-value-works",
    answer: null,
    ranges: [],
    closest: { value: 9, central: { excess: expect.closeTo(30, 6), firstDayOver: "2020-03-18" } },
  });
});

test("a lever that works at both ends and not between gives both ranges", () => {
  const limit = [
    { from: "2020-03-11", beds: 100 / Math.E },
    { from: "2020-03-12", beds: 1000 },
  ];
  const lever = { kind: "parameter", parameter: "crest" } as const;
  expect(decide({ ...inflow, lever, output: "wave", limit })).toMatchObject({
    monotone: false,
    ranges: [
      { from: 0, to: expect.closeTo(9, 4) },
      { from: expect.closeTo(11, 4), to: 1000 },
    ],
  });
});

test("a window narrower than the scan is found", () => {
  // The wave's highest day is lowest, 77.88, when it crests midway between two days.
  const lever = { kind: "parameter", parameter: "crest", min: 5.01, max: 5.9 } as const;
  const { ranges, monotone } = decide({ ...inflow, lever, output: "wave", limit: 77.89 });
  expect(monotone).toBe(false);
  expect(ranges).toEqual([{ from: expect.closeTo(5.4999, 4), to: expect.closeTo(5.5001, 4) }]);
});

test("values at which the run fails don't work, and are counted", () => {
  const lever = { kind: "parameter", parameter: "edge" } as const;
  expect(decide({ ...inflow, lever, output: "root", limit: 2 })).toMatchObject({
    ranges: [{ from: 0, to: expect.closeTo(4, 4) }],
    failedValues: 64,
  });
});

test("a stated probability is met, with the draws centred on each value", () => {
  const { uncertainty } = filling({}, { draws: 256 });
  const { answer, beyondHorizon } = decide({ ...inflow, uncertainty, probability: 0.9 });
  // Nine draws in ten are under 1.4 times the central inflow.
  expect(answer!.value).toBeCloseTo(7.5 / 1.4, 1);
  expect(answer!.odds).toEqual({ probability: 231 / 256, failedDraws: 0 });
  expect(beyondHorizon!.pushedPast).toBe(true);
});

test("failed draws count against a probability", () => {
  const distributions = [{ parameter: "edge", kind: "uniform" as const, min: -1, max: 3 }];
  const request = { ...inflow, output: "root", uncertainty: { distributions, draws: 16 } };
  expect(decide({ ...request, probability: 0.8 })).toMatchObject({
    verdict: "no-value-works",
    closest: { odds: { probability: 0.75, failedDraws: 4 } },
  });
});

test("a start that keeps its length moves its end", () => {
  const changes = [{ parameter: "inflow", from: "2020-03-02", until: "2020-03-05", set: 0 }];
  const lever = { kind: "change-start", change: 0, keepLength: true } as const;
  expect(applyLever({ ...twentyDays, changes }, lever, 9).changes).toEqual([
    { parameter: "inflow", from: "2020-03-10", until: "2020-03-13", set: 0 },
  ]);
});

const pinned = { distributions: [{ parameter: "inflow", kind: "uniform", min: 1, max: 2 }] };

test.each<[string, object]>([
  ["output", { output: "beds" }],
  ["limit", { limit: undefined }],
  ["limit", { limit: [{ from: "2021-01-01", beds: 1 }] }],
  ["lever.parameter", { lever: { kind: "parameter", parameter: "toString" } }],
  ["lever.max", { lever: { kind: "parameter", parameter: "inflow", max: 2000 } }],
  ["lever.max", { lever: { kind: "parameter", parameter: "inflow", min: 5, max: 5 } }],
  ["lever.change", { lever: { kind: "change-size", change: 0 } }],
  ["probability", { probability: 95 }],
  ["uncertainty", { probability: 0.9 }],
  ["uncertainty.draws", { probability: 0.999, uncertainty: filling().uncertainty }],
  ["lever.parameter", { probability: 0.9, uncertainty: pinned }],
  ["seek", { seek: "best" }],
])("a mistake in %s is named", (field, mistake) => {
  expect(() => checkDecision({ ...inflow, ...mistake })).toThrow(
    expect.objectContaining({ field }),
  );
});
