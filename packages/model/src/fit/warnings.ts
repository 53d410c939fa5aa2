import type { CalendarDate } from "../calendar/index.ts";
import type { Departure, Estimate, TradeOff } from "./result.ts";

export const FIT_WARNING_CODES = [
  "stopped",
  "undetermined",
  "inherited-undetermined",
  "trade-off-together",
  "trade-off-opposite",
  "on-lower-bound",
  "on-upper-bound",
  "unconfirmed-optimum",
  "poor-fit",
  "too-few-observations",
  "correlated-residuals",
  "overdispersed",
  "falls-kept",
  "falls-left-out",
  "before-start",
  "departs-above",
  "departs-below",
  "forecast-failed",
] as const;
export type FitWarningCode = (typeof FIT_WARNING_CODES)[number];

/** `message` is English. The other fields hold all that is needed to word it in another language. */
export interface FitWarning {
  code: FitWarningCode;
  message: string;
  parameters: string[];
  output: string | null;
  dates: CalendarDate[];
  numbers: Record<string, number>;
}

function warning(code: FitWarningCode, message: string, facts: Partial<FitWarning>): FitWarning {
  return { code, message, parameters: [], output: null, dates: [], numbers: {}, ...facts };
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

function listed(dates: CalendarDate[]): string {
  const shown = dates.slice(0, 3).join(", ");
  return dates.length > 3 ? `${shown} and ${dates.length - 3} more` : shown;
}

function falls(code: FitWarningCode, outcome: string) {
  return (output: string, dates: CalendarDate[], total: number): FitWarning =>
    warning(
      code,
      `The count of ${output} falls on ${listed(dates)}, by ${total} in all. ${outcome}`,
      {
        output,
        dates,
        numbers: { total },
      },
    );
}

export const warnings = {
  stopped: (): FitWarning =>
    warning(
      "stopped",
      "The fit was stopped early. Its values may not be the best, and none has been checked.",
      {},
    ),

  undetermined: (name: string, [low, high]: [number, number]): FitWarning =>
    warning(
      "undetermined",
      `The data don't determine ${name}: within the bounds given, values from ${rounded(low)} to ${rounded(high)} fit about equally well.`,
      { parameters: [name], numbers: { low, high } },
    ),

  inheritedUndetermined: (parameters: string[]): FitWarning =>
    warning(
      "inherited-undetermined",
      `This fit inherits values that their own data didn't determine (${parameters.join(", ")}). What it finds rests on them.`,
      { parameters },
    ),

  tradeOff: ({ parameters, direction, strength }: TradeOff): FitWarning =>
    warning(
      `trade-off-${direction}`,
      `${parameters[0]} trades off against ${parameters[1]}: ${direction === "together" ? "raising both" : "raising one and lowering the other"} fits about as well.`,
      { parameters, numbers: { strength } },
    ),

  onBound: ({ name, bounds }: Estimate, side: "lower" | "upper"): FitWarning => {
    const bound = bounds[side === "lower" ? 0 : 1];
    return warning(
      `on-${side}-bound`,
      `${name} ended on its ${side} bound, ${bound}, so the bound chose its value.`,
      { parameters: [name], numbers: { bound } },
    );
  },

  unconfirmed: (starts: number): FitWarning =>
    warning(
      "unconfirmed-optimum",
      `No two of ${starts} starts reached this fit, so a better one may exist. Try best-of-several or narrower bounds.`,
      { numbers: { starts } },
    ),

  poorFit: (output: string, relativeError: number): FitWarning =>
    warning(
      "poor-fit",
      `The curve misses ${output} by ${Math.round(100 * relativeError)}% overall. Intervals assume that the model can follow the data.`,
      { output, numbers: { relativeError } },
    ),

  tooFew: (output: string, observations: number): FitWarning =>
    warning(
      "too-few-observations",
      `${output} has too few observations (${observations}) to show how noisy it is, so each is taken to be as unsure as it is large.`,
      { output, numbers: { observations } },
    ),

  correlated: (output: string, autocorrelation: number): FitWarning =>
    warning(
      "correlated-residuals",
      `The residuals of ${output} run in streaks (autocorrelation ${autocorrelation.toFixed(2)}), so it tells less than its length suggests. The intervals allow for that.`,
      { output, numbers: { autocorrelation } },
    ),

  overdispersed: (output: string, ratio: number): FitWarning =>
    warning(
      "overdispersed",
      `${output} varies ${rounded(ratio)} times as much as Poisson counts would. The intervals allow for that, but negative-binomial suits it better.`,
      { output, numbers: { ratio } },
    ),

  fallsKept: falls("falls-kept", "It was fitted as published."),

  fallsLeftOut: falls(
    "falls-left-out",
    "A likelihood has no negative counts, so those were left out.",
  ),

  beforeStart: (output: string, dates: CalendarDate[]): FitWarning =>
    warning(
      "before-start",
      `The count of ${output} on ${listed(dates)} covers time before the model starts, and was left out.`,
      { output, dates },
    ),

  departs: (output: string, { date, side }: Departure): FitWarning =>
    warning(
      `departs-${side}`,
      `From ${date} on, ${output} stays ${side} the fitted curve: something has changed that the model doesn't know of.`,
      { output, dates: [date] },
    ),

  forecastFailed: (date: CalendarDate, reason: string): FitWarning =>
    warning("forecast-failed", `The fitted curve can't be carried past ${date}: ${reason}`, {
      dates: [date],
    }),
};
