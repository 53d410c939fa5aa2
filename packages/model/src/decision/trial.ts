import { datesFrom, type CalendarDate } from "../calendar/index.ts";
import { summarise, type Summary } from "../compare/index.ts";
import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { checkScenario } from "../scenario/check-scenario.ts";
import { createRunner } from "../scenario/create-runner.ts";
import { findNamed } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { designOf, ensembleOf, type Ensemble } from "../uncertainty/draws/ensemble.ts";
import { subjectOf } from "../uncertainty/draws/subject.ts";
import { drawsFor, limitsByDay, type Question } from "./question.ts";

/** How the central run of one scenario stands against the limit. */
export interface Outcome extends Summary {
  /** The most by which the output passes the limit on any day: negative when there is room. */
  excess: number;
  firstDayOver: CalendarDate | null;
}

export interface Odds {
  /** The share of draws within the limit. A failed draw is not among them. */
  probability: number;
  failedDraws: number;
}

/** Puts a question to variants of its scenario that keep its dates. All take the same draws. */
export interface Trial {
  /** Null when the run fails. */
  outcome(scenario: Scenario): Outcome | null;
  /** Null when the question is about the central run. */
  odds(scenario: Scenario): Odds | null;
  works(scenario: Scenario): boolean;
}

/** Changes that are each in range may leave it together, at only some values of a lever. */
function isAllowed(model: Model, scenario: Scenario): boolean {
  try {
    checkScenario(model, scenario);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function excessOf(demand: Float64Array, limits: number[]): number {
  let excess = -Infinity;
  for (let day = 0; day < limits.length; day++)
    excess = Math.max(excess, demand[day] - limits[day]);
  return excess;
}

export function trialOf(question: Question): Trial {
  const { model, uncertainty, probability = 1 } = question;
  const { start, days } = question.scenario;
  const outputs = [findNamed(model.outputs, question.output, "output", "output")];
  const dates = datesFrom(start, days + 1);
  const limits = limitsByDay(question.scenario, question.limit);
  const draws = drawsFor(question);
  // The solver's steps depend on the outputs asked for. With all of them, an answer that is made a
  // scenario gives the very run that was seen to work, and not one a millionth over the limit.
  const run = new Float64Array(model.outputs.length * (days + 1));
  const demand = run.subarray(model.outputs.indexOf(outputs[0]) * (days + 1)).subarray(0, days + 1);

  const outcome = (scenario: Scenario): Outcome | null => {
    if (!isAllowed(model, scenario)) return null;
    if (createRunner(model, scenario).run([], run)) return null;
    const firstDayOver = dates.find((_, day) => demand[day] > limits[day]) ?? null;
    return {
      ...(summarise(dates, demand) as Summary),
      excess: excessOf(demand, limits),
      firstDayOver,
    };
  };

  const drawn = (scenario: Scenario): Ensemble => {
    const subject = subjectOf(model, scenario, outputs, uncertainty);
    return ensembleOf(subject, designOf(subject.factors, { ...uncertainty, draws }));
  };

  const odds = (scenario: Scenario): Odds => {
    if (!isAllowed(model, scenario)) return { probability: 0, failedDraws: draws };
    const ensemble = drawn(scenario);
    let within = 0;
    let failedDraws = 0;
    for (let draw = 0; draw < draws; draw++) {
      if (ensemble.run(draw)) failedDraws++;
      else if (excessOf(ensemble.values, limits) <= 0) within++;
    }
    return { probability: within / draws, failedDraws };
  };

  /** Stops as soon as the draws that remain can't change the verdict. */
  const isLikelyEnough = (scenario: Scenario): boolean => {
    if (!isAllowed(model, scenario)) return false;
    const ensemble = drawn(scenario);
    let within = 0;
    for (let draw = 0; within / draws < probability; draw++) {
      if ((within + draws - draw) / draws < probability) return false;
      if (!ensemble.run(draw) && excessOf(ensemble.values, limits) <= 0) within++;
    }
    return true;
  };

  if (draws > 0) return { outcome, odds, works: isLikelyEnough };
  return {
    outcome,
    odds: () => null,
    works: (scenario) => outcome(scenario)?.firstDayOver === null,
  };
}
