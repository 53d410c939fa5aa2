import { formatFor } from "@cenario/charts";
import type { ResultOf } from "#graphql/graphql.ts";
import type { FitWarningFields } from "../fragments.ts";
import type { Locale } from "#i18n/locale.ts";
import { labelOf, meaningOf, type FitTerms } from "../terms.ts";
import { messages } from "./messages.ts";

export type FitWarning = ResultOf<typeof FitWarningFields>;

const MOST_DATES = 3;

/** These explain a doubt or tell how the data were handled. The rest bear on a decision. */
const DETAILS: FitWarning["code"][] = [
  "TRADE_OFF_TOGETHER",
  "TRADE_OFF_OPPOSITE",
  "CORRELATED_RESIDUALS",
  "OVERDISPERSED",
  "FALLS_KEPT",
  "FALLS_LEFT_OUT",
  "BEFORE_START",
];

export function isDetail({ code }: FitWarning): boolean {
  return DETAILS.includes(code);
}

export function wordWarning(warning: FitWarning, terms: FitTerms, locale: Locale): string {
  const { code, parameters, numbers } = warning;
  const [t, format] = [messages[locale], formatFor(locale)];
  const { number } = format;
  const [one = "", other = ""] = parameters;
  const meaning = meaningOf(terms, one);
  const explained = meaning ? `${one} (${meaning})` : one;
  const output = `“${labelOf(terms, warning.output ?? "")}”`;
  const hidden = warning.dates.length - MOST_DATES;
  const shown = warning.dates.slice(0, MOST_DATES).map(format.date);
  const dates = format.list(hidden > 0 ? [...shown, t.moreDates(number(hidden))] : shown);
  const texts: Record<FitWarning["code"], string> = {
    STOPPED: t.stopped,
    UNDETERMINED: t.undetermined(explained, number(numbers.low), number(numbers.high)),
    INHERITED_UNDETERMINED: t.inherited(format.list(parameters)),
    TRADE_OFF_TOGETHER: t.together(one, other),
    TRADE_OFF_OPPOSITE: t.opposite(one, other),
    ON_LOWER_BOUND: t.onLowerBound(one, format.precise(numbers.bound)),
    ON_UPPER_BOUND: t.onUpperBound(one, format.precise(numbers.bound)),
    UNCONFIRMED_OPTIMUM: t.unconfirmed(number(numbers.starts)),
    POOR_FIT: t.poorFit(output, format.percent(numbers.relativeError)),
    TOO_FEW_OBSERVATIONS: t.tooFew(output, number(numbers.observations)),
    CORRELATED_RESIDUALS: t.streaks(output),
    OVERDISPERSED: t.overdispersed(output, number(numbers.ratio)),
    FALLS_KEPT: t.fallsKept(output, dates),
    FALLS_LEFT_OUT: t.fallsLeftOut(output, dates),
    BEFORE_START: t.beforeStart(output, dates),
    DEPARTS_ABOVE: t.departsAbove(output, dates),
    DEPARTS_BELOW: t.departsBelow(output, dates),
    FORECAST_FAILED: t.forecastFailed(dates),
  };
  return texts[code];
}
