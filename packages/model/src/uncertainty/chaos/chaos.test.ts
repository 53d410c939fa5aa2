import { expect, test } from "vitest";
import { catalogueModel } from "../../catalogue/index.ts";
import { factorsOf } from "../draws/factors.ts";
import { compareScenarios, type ComparedScenario, type Uncertainty } from "../index.ts";
import { brazil, model } from "../testing/reference.ts";
import { filling, tank, twentyDays } from "../testing/tank.ts";
import { basisOf } from "./basis.ts";

const method = "polynomial-chaos";

function resultOf(scenario: ComparedScenario, output: string) {
  return compareScenarios({ scenarios: [scenario], outputs: [output] }).scenarios[0];
}

test("the basis of a uniform parameter is Legendre's", () => {
  const basis = basisOf(factorsOf(tank, twentyDays, filling().uncertainty), 3);
  const terms = new Float64Array(basis.size);
  basis.evaluate(Float64Array.of(1), terms);
  [1, 3, 5, 7].forEach((square, degree) => expect(terms[degree]).toBeCloseTo(Math.sqrt(square), 2));
});

test("at a threshold it says where it is poor, and the result is that of sampling", () => {
  // Some draws and not others have spilled from day 7 to day 19.
  const { draws, series } = resultOf(filling({}, { method }), "spill");
  expect(draws).toMatchObject({
    method: "sampling",
    chaos: {
      handover: "poor-fit",
      poor: [{ output: "spill", from: "2020-03-08", to: expect.stringMatching(/-03-(19|20)$/) }],
    },
  });
  expect(series).toEqual(resultOf(filling(), "spill").series);
});

test("over a long horizon it is poor from when the wave crests, and not before", () => {
  const uncertainty = {
    parameters: ["beta", "gamma"],
    relative: 0.3,
    draws: 16,
    method,
  } as Uncertainty;
  const scenario = {
    model: catalogueModel("sir"),
    scenario: { start: "2020-03-01", days: 200 },
    uncertainty,
  };
  const { handover, poor } = resultOf(scenario, "I").draws!.chaos!;
  expect(handover).toBe("poor-fit");
  expect(poor[0].from > "2020-04-01" && poor[0].from < "2020-05-01").toBe(true);
});

test.each<[string, Uncertainty]>([
  ["fit-draws", { fit: { parameters: ["crest"], rows: [[9], [11]] } }],
  ["failed-runs", { distributions: [{ parameter: "edge", kind: "normal", sd: 1 }] }],
])("it hands over for %s", (handover, uncertainty) => {
  const { draws } = resultOf(filling({}, { ...uncertainty, method }), "root");
  expect(draws).toMatchObject({ method: "sampling", chaos: { handover } });
});

test("it agrees with sampling for normal and log-normal parameters, and gives no negative count", () => {
  const distributions: Uncertainty["distributions"] = [
    { parameter: "b", kind: "normal", sd: 0.02 },
    { parameter: "m", kind: "log-normal", sdLog: 0.3 },
  ];
  const [chaos, sampled] = ([method, "sampling"] as const).map(
    (chosen) =>
      compareScenarios({
        ...brazil({ parameters: ["D0"], distributions, method: chosen, draws: 256 }),
        outputs: ["D"],
        view: { quantity: "new" },
        levels: [0.0001, 0.975],
      }).scenarios[0],
  );
  expect(chaos.draws!.method).toBe(method);
  const [lowest, upper] = chaos.series[0]!.band!.quantiles;
  expect(Math.min(...lowest.values)).toBeGreaterThan(0);
  expect(upper.values[40] / sampled.series[0]!.band!.quantiles[1].values[40]).toBeCloseTo(1, 2);
});

test("every output of the first study has the spread that sampling gives it", () => {
  const outputs = model.outputs.map(({ name }) => name);
  const [chaos, sampled] = ([method, "sampling"] as const).map((chosen) => {
    const scenarios = brazil({ method: chosen, draws: 256 }).scenarios.slice(0, 1);
    return compareScenarios({ scenarios, outputs }).scenarios[0];
  });
  expect(chaos.draws!.method).toBe(method);
  // The susceptible are the hard case: they vary by a five-hundredth of their number.
  chaos.series.forEach((series, k) => {
    expect(Math.abs(series!.band!.sd[41] / sampled.series[k]!.band!.sd[41] - 1)).toBeLessThan(
      0.005,
    );
  });
});

test("differences are sampled when chaos serves only one of the scenarios", () => {
  const request = brazil({ method, draws: 64 });
  request.scenarios[1] = brazil({ draws: 64 }).scenarios[1];
  const { scenarios, pairedMethod } = compareScenarios(request);
  expect([scenarios[0].draws!.method, pairedMethod]).toEqual([method, "sampling"]);
  const sampled = compareScenarios(brazil({ draws: 64 }));
  expect(scenarios[1].versusBaseline).toEqual(sampled.scenarios[1].versusBaseline);
});
