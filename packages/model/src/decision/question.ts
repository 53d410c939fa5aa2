import { datesFrom } from "../calendar/index.ts";
import { bedsOn, type Beds } from "../compare/index.ts";
import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { findNamed } from "../scenario/parameters.ts";
import { checkScenario } from "../scenario/check-scenario.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { checkUncertainty } from "../uncertainty/check-uncertainty.ts";
import { checkBeds, checkNumber, checkShare, underField } from "../uncertainty/checks.ts";
import type { Distribution, Uncertainty } from "../uncertainty/uncertainty.ts";
import { applyLever, type Lever } from "./lever.ts";
import { spanOf, type Span } from "./span.ts";

/** What decisions and sweeps both ask: does an output stay within a limit? */
export interface Question {
  model: Model;
  scenario: Scenario;
  output: string;
  /** Demand equal to the limit is within it. Dates before the first step of beds have no limit. */
  limit?: number | Beds;
  /** The share of draws that must stay within the limit. When absent, the central run must. */
  probability?: number;
  /** Used with `probability`, and always by sampling: a limit is a threshold, where chaos is poor. */
  uncertainty?: Uncertainty;
}

/** Fewer than for a band, since they are run again at every value of a lever. */
const DEFAULT_DRAWS = 1024;

/** 0 when the question is about the central run. */
export function drawsFor({ probability, uncertainty }: Question): number {
  return probability === undefined ? 0 : (uncertainty?.draws ?? DEFAULT_DRAWS);
}

export function limitsByDay({ start, days }: Scenario, limit: Question["limit"]): number[] {
  if (!Array.isArray(limit)) return new Array<number>(days + 1).fill(limit ?? Infinity);
  return bedsOn(limit, datesFrom(start, days + 1)).map((beds) => beds ?? Infinity);
}

function checkLimit({ scenario, limit }: Question): void {
  if (!Array.isArray(limit)) return checkNumber("limit", limit);
  checkBeds("limit", limit);
  if (limitsByDay(scenario, limit).every((beds) => beds === Infinity)) {
    throw new InputError("limit", "No beds are given for any date of the scenario.");
  }
}

function checkProbability(question: Question, probability: number): void {
  const { model, scenario, uncertainty, limit } = question;
  checkShare("probability", probability);
  if (limit === undefined) throw new InputError("limit", "A probability needs a limit.");
  if (!uncertainty)
    throw new InputError("uncertainty", "A probability needs uncertain parameters.");
  checkUncertainty(model, scenario, uncertainty);
  const draws = drawsFor(question);
  if (draws * Math.min(probability, 1 - probability) < 1 - 1e-9) {
    throw new InputError(
      "uncertainty.draws",
      `${draws} draws are too few to tell a probability of ${probability}.`,
    );
  }
}

export function checkQuestion(question: Question): void {
  const { model, scenario, output, limit, probability } = question;
  underField("scenario", () => checkScenario(model, scenario));
  findNamed(model.outputs, output, "output", "output");
  if (limit !== undefined) checkLimit(question);
  if (probability !== undefined) checkProbability(question, probability);
}

function followsScenario(distribution: Distribution): boolean {
  if (distribution.kind === "normal") return distribution.mean === undefined;
  if (distribution.kind === "log-normal") return distribution.median === undefined;
  return distribution.kind === "within";
}

function isPinned(name: string, { distributions = [], fit }: Uncertainty): boolean {
  if (fit?.parameters.includes(name)) return !fit.best;
  return distributions.some((given) => given.parameter === name && !followsScenario(given));
}

/** Also tries both ends, so that a search doesn't stop half-way on a scenario that is refused. */
export function checkedSpan(field: string, question: Question, lever: Lever): Span {
  const { model, scenario } = question;
  const uncertainty = drawsFor(question) > 0 ? question.uncertainty : undefined;
  const span = spanOf(field, model, scenario, lever);
  if (lever.kind === "parameter" && uncertainty && isPinned(lever.parameter, uncertainty)) {
    throw new InputError(
      `${field}.parameter`,
      `The draws of ${lever.parameter} would ignore the lever. Centre them on the scenario's value, or leave them out.`,
    );
  }
  for (const value of [span.min, span.max]) {
    try {
      const moved = applyLever(scenario, lever, value);
      checkScenario(model, moved);
      if (uncertainty) checkUncertainty(model, moved, uncertainty);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(field, `The lever can't go to ${value}. ${error.message}`);
    }
  }
  return span;
}
