import { addDays, type CalendarDate } from "../calendar/index.ts";
import type { Beds } from "../compare/index.ts";
import { InputError } from "../input-error.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { checkChoice } from "../uncertainty/checks.ts";
import { applyLever, type Lever } from "./lever.ts";
import { checkedSpan, checkQuestion, drawsFor, type Question } from "./question.ts";
import { searchLever, searchRuns, type Range } from "./search.ts";
import type { Span } from "./span.ts";
import { trialOf, type Odds, type Outcome } from "./trial.ts";

export type Seek = "least" | "greatest";

export interface DecisionRequest extends Question {
  lever: Lever;
  limit: number | Beds;
  /** When absent, the latest of dates, and otherwise the side on which the limit binds. */
  seek?: Seek;
}

/** A value of the lever, and what comes of it. */
export interface Setting {
  value: number;
  /** For a lever that moves a start. */
  date: CalendarDate | null;
  /** Null when the central run fails. */
  central: Outcome | null;
  odds: Odds | null;
}

/** The answer, run on past the horizon with the last beds and inputs held. */
export interface BeyondHorizon {
  until: CalendarDate;
  central: Outcome;
  odds: Odds | null;
  /** The answer only puts the overflow off until after the horizon. */
  pushedPast: boolean;
  /** When it does, the value that works until `until`, if there is one. */
  lastingValue: number | null;
}

export interface Decision {
  verdict: "found" | "every-value-works" | "no-value-works";
  seek: Seek;
  /** The least or greatest value that works. */
  answer: Setting | null;
  /** All the values that work. */
  ranges: Range[];
  /** False when what works isn't one range that runs to an end of the lever: see `ranges`. */
  monotone: boolean;
  /** When no value works, the one at which the central run passes the limit least. */
  closest: Setting | null;
  /** Null when there is no answer, or the longer run fails. */
  beyondHorizon: BeyondHorizon | null;
  /** Scanned values at which the central run fails. None of them counts as working. */
  failedValues: number;
}

/** The answer sits exactly at the stated probability, so a stray draw or two must not count. */
const PROBABILITY_SLACK = 0.1;

function checkedDecision(request: DecisionRequest): Span {
  if (request.limit === undefined) throw new InputError("limit", "A decision needs a limit.");
  checkQuestion(request);
  checkChoice("seek", request.seek ?? "least", ["least", "greatest"]);
  return checkedSpan("lever", request, request.lever);
}

/** Throws an `InputError` that names the field. Runs nothing. */
export function checkDecision(request: DecisionRequest): void {
  checkedDecision(request);
}

/** How far an answer is run on, to see whether it only puts the overflow off. */
export function longerScenario(scenario: Scenario): Scenario {
  return { ...scenario, days: Math.max(4 * scenario.days, scenario.days + 730) };
}

/** The most runs of the model that `decide` can take. Half of them are of the longer horizon. */
export function decisionRuns(request: DecisionRequest): number {
  return 2 * (searchRuns(request, checkedDecision(request)) + 1 + drawsFor(request));
}

function settingAt(request: DecisionRequest, value: number): Setting {
  const trial = trialOf(request);
  const scenario = applyLever(request.scenario, request.lever, value);
  const date = request.lever.kind === "change-start" ? addDays(scenario.start, value) : null;
  return { value, date, central: trial.outcome(scenario), odds: trial.odds(scenario) };
}

function soughtIn(ranges: Range[], seek: Seek): number | null {
  return (seek === "least" ? ranges.at(0)?.from : ranges.at(-1)?.to) ?? null;
}

function lookBeyond(
  request: DecisionRequest,
  span: Span,
  seek: Seek,
  answer: Setting,
): BeyondHorizon | null {
  const { scenario, lever, probability = 1 } = request;
  const longer = { ...request, scenario: longerScenario(scenario) };
  const { central, odds } = settingAt(longer, answer.value);
  if (!central) return null;
  const pushedPast = odds
    ? odds.probability < probability - PROBABILITY_SLACK * Math.min(probability, 1 - probability)
    : (central.firstDayOver ?? "") > addDays(scenario.start, scenario.days);
  const lastingValue = pushedPast ? soughtIn(searchLever(longer, lever, span).ranges, seek) : null;
  const until = addDays(scenario.start, longer.scenario.days);
  return { until, central, odds, pushedPast, lastingValue };
}

/** Finds the least or greatest value of a lever that keeps an output within its limit. */
export function decide(request: DecisionRequest): Decision {
  const span = checkedDecision(request);
  const { ranges, closest, failedValues } = searchLever(request, request.lever, span);
  const reachesMin = ranges.at(0)?.from === span.min;
  const reachesMax = ranges.at(-1)?.to === span.max;
  const seek = request.seek ?? (span.whole || (reachesMin && !reachesMax) ? "greatest" : "least");
  const value = soughtIn(ranges, seek);
  const common = { seek, ranges, failedValues };
  if (value === null) {
    const nearest = closest === null ? null : settingAt(request, closest);
    return {
      ...common,
      verdict: "no-value-works",
      answer: null,
      monotone: true,
      closest: nearest,
      beyondHorizon: null,
    };
  }
  const answer = settingAt(request, value);
  const monotone = ranges.length === 1 && (reachesMin || reachesMax);
  const verdict = monotone && reachesMin && reachesMax ? "every-value-works" : "found";
  const beyondHorizon = lookBeyond(request, span, seek, answer);
  return { ...common, verdict, answer, monotone, closest: null, beyondHorizon };
}
