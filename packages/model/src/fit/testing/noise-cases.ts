import { outbreak, outbreakJob, reportedTotals, withNoise } from "./outbreak.ts";

const { I, cumulative } = outbreak();
const prevalence = (noise) => (seed) => outbreakJob({ I: withNoise(I, seed, noise) });
const totals = (dispersion, objective) => (seed) =>
  outbreakJob({ cumulative: reportedTotals(cumulative, seed, dispersion) }, { objective });

/** Ways in which data stray from the curve that made them: each turns a seed into a job. */
export const NOISE_CASES = {
  "independent errors": prevalence({ absolute: 100 }),
  "relative errors in streaks": prevalence({ relative: 0.1, correlation: 0.8 }),
  "squares on totals of Poisson counts": totals(0, "sum-of-squares"),
  "squares on totals of overdispersed counts": totals(10, "sum-of-squares"),
  "Poisson likelihood": totals(0, "poisson"),
  "Poisson likelihood on overdispersed counts": totals(10, "poisson"),
  "negative binomial likelihood": totals(10, "negative-binomial"),
  "relative error on two series": (seed) =>
    outbreakJob(
      {
        I: withNoise(I, seed, { relative: 0.1 }),
        cumulative: reportedTotals(cumulative, seed + 1e6, 10),
      },
      { objective: "relative-error" },
    ),
};
