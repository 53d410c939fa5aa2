import { catalogueModel } from "../../catalogue/index.ts";
import type { Scenario } from "../../scenario/scenario.ts";
import reference from "../fixtures/uncertainty.json" with { type: "json" };
import type { Band, Comparison, ComparisonRequest, Uncertainty } from "../index.ts";

export const model = catalogueModel("sird-notified");
export const base: Scenario = { start: "2020-02-26", days: reference.day };
export const relaxed: Scenario = {
  ...base,
  changes: [{ parameter: "r", from: "2020-03-28", rampDays: 10, scale: 1.5 }],
};

/** Base against relaxed isolation in Brazil, as the reference has it. */
export function brazil(settings: Uncertainty = {}): ComparisonRequest {
  const uncertainty = { parameters: reference.uncertain, relative: 0.1, ...settings };
  return {
    scenarios: [base, relaxed].map((scenario) => ({ model, scenario, uncertainty })),
    outputs: ["notified", "D"],
  };
}

/** The largest relative errors on the last day, over both outputs, scenarios and their difference. */
export function worstErrors({ scenarios: [first, second] }: Comparison) {
  const expected = [reference.base, reference.relaxedScenario, reference.pairedDifference];
  const pairs = [first.series, second.series, second.versusBaseline!.differences].flatMap(
    (curves, k) =>
      [expected[k].notified, expected[k].D].map((wanted, output) => ({
        wanted,
        band: curves[output]!.band as Band,
      })),
  );
  const error = (values: number[], wanted: number) => Math.abs(values.at(-1)! / wanted - 1);
  const quantileErrors = pairs.flatMap(({ band, wanted }) =>
    Object.entries(wanted.quantiles).map(([level, value]) =>
      error(band.quantiles.find((quantile) => quantile.level === Number(level))!.values, value),
    ),
  );
  return {
    mean: Math.max(...pairs.map(({ band, wanted }) => error(band.mean, wanted.mean))),
    sd: Math.max(...pairs.map(({ band, wanted }) => error(band.sd, wanted.sd))),
    quantile: Math.max(...quantileErrors),
  };
}

/** The largest absolute error in the indices of the baseline's notified cases. */
export function worstIndexError({ scenarios: [first] }: Comparison): number {
  const { indices } = first.sensitivity!.figures[0];
  const errors = Object.entries(reference.sobolOfBaseNotified).flatMap(([name, wanted]) => {
    const { first, total } = indices.find(({ parameters }) => parameters[0] === name)!;
    return [first - wanted.first, total - wanted.total];
  });
  return Math.max(...errors.map(Math.abs));
}
