import type {
  FitMethod,
  FitObjective,
  FitWarningCode,
  UndeterminedReason,
} from "@cenario/model/fit";
import { enumType } from "../../graphql/decorators.ts";

export const FitMethodEnum = enumType<FitMethod>("FitMethod", "A way to search for the best fit.", {
  "differential-evolution": "A global search that needs no tuning. The default.",
  "genetic-algorithm": "A global search by roulette selection, crossover and mutation.",
  "l-bfgs-b": "A local, quasi-Newton search within the bounds.",
  "simulated-annealing": "A global search by random moves that shrink.",
  "least-squares": "A local search by bounded Levenberg-Marquardt.",
  "best-of-several": "All five, compared.",
  "l-bfgs-b-and-annealing": "The better of L-BFGS-B and simulated annealing.",
});

export const FitObjectiveEnum = enumType<FitObjective>("FitObjective", "What a fit minimises.", {
  "sum-of-squares": "Squared residuals. The default.",
  "relative-error": "Each series' error over its size, so that small series count too.",
  poisson: "The negative Poisson log-likelihood of new counts.",
  "negative-binomial": "The same, for counts that vary more than Poisson's.",
});

export const UndeterminedReasonEnum = enumType<UndeterminedReason>(
  "UndeterminedReason",
  "Why the data don't pin a parameter down.",
  {
    "trade-off": "Other parameters can undo its effect.",
    flat: "Most of its range fits.",
    wide: "It is unsure by a large factor.",
    "not-assessed": "The fit was stopped before it was checked.",
  },
);

export const FitBoundEnum = enumType("FitBound", "One end of a free parameter's range.", {
  lower: "The lower bound.",
  upper: "The upper bound.",
});

export const TradeOffDirectionEnum = enumType(
  "TradeOffDirection",
  "How two parameters move while the fit stays as good.",
  { together: "Both rise.", opposite: "One rises as the other falls." },
);

export const FitWarningCodeEnum = enumType<FitWarningCode>(
  "FitWarningCode",
  "What a fit warns of. Later releases may add codes: show `message` for one that you don't know.",
  {
    stopped: "It was stopped early.",
    undetermined: "Values of the parameter from `low` to `high` fit about equally well.",
    "inherited-undetermined": "It inherits values that their own data didn't determine.",
    "trade-off-together": "Raising both parameters fits about as well.",
    "trade-off-opposite": "Raising one parameter and lowering the other fits about as well.",
    "on-lower-bound": "The parameter ended on its lower `bound`.",
    "on-upper-bound": "The parameter ended on its upper `bound`.",
    "unconfirmed-optimum": "No two of its `starts` agreed, so a better fit may exist.",
    "poor-fit": "The curve misses the output by `relativeError`.",
    "too-few-observations": "The output has too few `observations` to show its noise.",
    "correlated-residuals": "The output's residuals run in streaks, by `autocorrelation`.",
    overdispersed: "The output varies `ratio` times as much as Poisson counts.",
    "falls-kept": "A count falls on the dates, by `total`, and was fitted as published.",
    "falls-left-out": "A count falls on the dates, by `total`, and those were left out.",
    "before-start": "The counts on the dates cover time before the start, and were left out.",
    "departs-above": "From the date on, observations stay above the curve: a new wave.",
    "departs-below": "From the date on, observations stay below the curve.",
    "forecast-failed": "The curve can't be carried past the date.",
  },
);
