import { catalogueModel } from "../../catalogue/index.ts";
import { seededRandom } from "../../random.ts";
import { simulate } from "../../scenario/simulate.ts";

export const START = "2020-03-01";
export const TRUTH = { beta: 0.5, gamma: 0.2 };
const KNOWN = { N: 20_000, I0: 20 };

/** The exact curves of an SIR outbreak that peaks near day 23. */
export function outbreak(days = 49, { parameters = {}, changes = [] } = {}) {
  const scenario = {
    start: START,
    days,
    parameters: { ...KNOWN, ...TRUTH, ...parameters },
    changes,
  };
  return curvesOf("sir", scenario);
}

export function curvesOf(model, scenario) {
  const { series } = simulate(catalogueModel(model), scenario);
  return Object.fromEntries(Object.entries(series).map(([name, values]) => [name, [...values]]));
}

export function outbreakJob(observed, more = {}) {
  const free = { beta: [0.05, 2], gamma: [0.02, 1] };
  const quick = { method: "least-squares", draws: 0 };
  return { model: "sir", start: START, parameters: KNOWN, free, observed, ...quick, ...more };
}

export const increments = (totals) => totals.map((total, day) => day && total - totals[day - 1]);

function poisson(random, mean) {
  if (mean > 100) return Math.round(mean + Math.sqrt(mean) * random.normal());
  let count = 0;
  for (let left = mean; (left += Math.log(1 - random.uniform())) > 0;) count++;
  return count;
}

/** Totals of daily counts that are Poisson or, given a whole `dispersion`, negative binomial. */
export function reportedTotals(totals, seed, dispersion = 0) {
  const random = seededRandom(seed, 100);
  let total = totals[0];
  return increments(totals).map((mean) => {
    let factor = dispersion ? 0 : 1;
    for (let i = 0; i < dispersion; i++) factor -= Math.log(1 - random.uniform()) / dispersion;
    return (total += poisson(random, mean * factor));
  });
}

export function withNoise(values, seed, { absolute = 0, relative = 0, correlation = 0 }) {
  const random = seededRandom(seed, 100);
  let error = random.normal();
  return values.map((value) => {
    error = correlation * error + Math.sqrt(1 - correlation ** 2) * random.normal();
    return value + error * (absolute + relative * value);
  });
}
